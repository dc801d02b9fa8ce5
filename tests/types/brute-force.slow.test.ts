import { expect, test } from 'vitest'
import { errorsOf } from '../support/compiler.js'
import { chainsProgram, crowdedProgram, fitsProgram } from './brute-force.js'

test('the types of cases agree with brute force', () => {
  const program = chainsProgram(80, false)
  for (const kind of ['@ts-expect-error', 'Record<', 'Rows<', 'instanceOf(', 'Unit<', 'Color.'])
    expect(program.split(kind).length).toBeGreaterThan(3)
  expect(errorsOf(program)).toEqual([])
})

test('so do both branches of fits', () => {
  expect(errorsOf(fitsProgram(60, false))).toEqual([])
})

test('so do chains whose arms multiply the combinations', () => {
  const program = crowdedProgram(6)
  expect(program).toContain('@ts-expect-error')
  expect(errorsOf(program)).toEqual([])
})
