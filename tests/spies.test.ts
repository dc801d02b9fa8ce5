import { constructors, create } from '@unions/helpers'
import { expect, test, vi } from 'vitest'
import { fromRoot } from './support/paths.js'
import { node, scratch, writeFiles } from './support/run.js'

/** The same tests for either runner. It is also run as source text, so it uses only its arguments. */
function spyTests({ test, expect, spyOn, create, constructors }) {
  const open = { type: 'open' }
  for (const [make, name, result] of [
    [create, 'isOpen', true],
    [constructors, 'open', open],
  ]) {
    for (const usedFirst of [false, true]) {
      test(`${name} can be spied on, ${usedFirst ? 'after' : 'before'} its first use`, () => {
        const object = make()
        if (usedFirst) object[name](open)
        const spy = spyOn(object, name)
        expect(object[name](open)).toEqual(result)
        spy.mockReturnValue('mocked')
        expect(object[name](open)).toBe('mocked')
        expect(spy).toHaveBeenCalledTimes(2)
        spy.mockRestore()
        expect(object[name](open)).toEqual(result)
      })
    }
  }
}

spyTests({ test, expect, spyOn: vi.spyOn, create, constructors })

const folder = writeFiles(scratch('tests'), {
  'package.json': { jest: { transform: {} } },
  'spies.test.js': `(${spyTests})({ test, expect, spyOn: jest.spyOn, ...require('@unions/helpers') })`,
})

test('and so under Jest', () => {
  const report = node(
    folder,
    fromRoot('tests/node_modules/jest/bin/jest.js'),
    '--json',
    '--no-cache',
  )
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 4, numFailedTests: 0 })
})
