import { setImmediate } from 'node:timers/promises'
import { fits, valid } from '@unions/pattern'
import { type } from 'arktype'
import * as v from 'valibot'
import { expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'

test.each([
  ['zod', z.object({ id: z.number() })],
  ['Valibot', v.object({ id: v.number() })],
  ['ArkType', type({ id: 'number' })],
])('valid fits what %s accepts', (_, schema) => {
  expect([{ id: 1 }, { id: '1' }, null].map(fits(valid(schema)))).toEqual([true, false, false])
})

const fail = () => {
  throw new RangeError('from the check')
}

test.each([
  ['an async check', z.string().refine(async () => true)],
  [
    'an async check that rejects',
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => fail()),
    ),
  ],
  ['a check that throws in zod', z.string().refine(fail)],
])('%s gives one TypeError, and no unhandled rejection', async (_, schema) => {
  const onRejection = vi.fn()
  process.on('unhandledRejection', onRejection)
  onTestFinished(() => process.off('unhandledRejection', onRejection))
  expect(() => fits('a', valid(schema))).toThrow(
    new TypeError('The schema is async, or one of its checks threw'),
  )
  await setImmediate()
  expect(onRejection).not.toHaveBeenCalled()
})

test.each([
  ['Valibot', v.pipe(v.string(), v.check(fail))],
  ['ArkType', type('string').narrow(fail)],
])('what a check throws in %s is passed on', (_, schema) => {
  expect(() => fits('a', valid(schema))).toThrow(RangeError)
})
