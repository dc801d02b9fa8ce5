import { expect, test } from 'vitest'
import { errorsOf } from '../support/compiler.js'
import { exhaustivenessProgram } from './exhaustiveness.js'

test('the types of cases agree with brute force', () => {
  const program = exhaustivenessProgram(80, false)
  expect(program.match(/@ts-expect-error/g).length).toSatisfy(
    (uncovered) => uncovered > 15 && uncovered < 65,
  )
  expect(errorsOf(program)).toEqual([])
})
