import { hasTag } from '@unions/guards'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { type Door, some } from '../../../tests/support/unions.js'

test('claims the tag and nothing else', () => {
  const input = some<unknown>()
  if (hasTag(input, 'status', [200, 404]))
    expectTypeOf(input).toEqualTypeOf<{ status: 200 | 404 }>()
  if (hasTag(input, 'type', 'ping')) {
    expectTypeOf(input.type).toEqualTypeOf<'ping'>()
    // @ts-expect-error: the payload was not checked
    input.data
  }
})

test('the key is required', () => {
  // @ts-expect-error: nothing is known of the input, so there is no default
  hasTag(some<unknown>(), 'ping')
})

test('a failed test rules out only what is sure', () => {
  const [a, b, c] = some<[Door | string, Door | string, Door | string]>()
  if (!hasTag(a, 'type', ['open', 'shut', 'ajar'])) expectTypeOf(a).toEqualTypeOf<string>()
  if (hasTag(b, 'type', some<'shut'[]>())) expectTypeOf(b.locked).toEqualTypeOf<boolean>()
  else expectTypeOf(b).toEqualTypeOf<Door | string>()
  if (!hasTag(c, some<string>(), 'open')) expectTypeOf(c).toEqualTypeOf<Door | string>()
})
