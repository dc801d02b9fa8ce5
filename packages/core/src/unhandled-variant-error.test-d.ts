import { UnhandledVariantError } from '@unions/core'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'

test('UnhandledVariantError claims nothing about its variant', () => {
  const error = new UnhandledVariantError({ tag: 'a' }, 'a')
  expectTypeOf(error).toExtend<Error>()
  expectTypeOf(error.variant).toEqualTypeOf<unknown>()
  expectTypeOf(error.name).toEqualTypeOf<'UnhandledVariantError'>()
  // @ts-expect-error: read-only
  error.variant = 1
})
