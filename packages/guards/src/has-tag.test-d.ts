import { hasTag } from '@unions/guards'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { some } from '../../../tests/support/unions.js'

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
