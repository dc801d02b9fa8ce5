import { fits, valid } from '@unions/pattern'
import { type } from 'arktype'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'

test.each([
  ['zod', z.object({ id: z.number() })],
  ['Valibot', v.object({ id: v.number() })],
  ['ArkType', type({ id: 'number' })],
])('valid fits what %s accepts', (_, schema) => {
  expect([{ id: 1 }, { id: '1' }, null].map(fits(valid(schema)))).toEqual([true, false, false])
})

test('an async schema gets a TypeError', () => {
  expect(() => fits('a', valid(z.string().refine(async () => true)))).toThrow(TypeError)
})
