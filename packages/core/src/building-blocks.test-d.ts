import { checkTag, findHandler, type Tag, tagMatches, UnhandledVariantError } from '@unions/core'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { some } from '../../../tests/support/unions.js'

test('checkTag turns unknown into a tag, which findHandler needs', () => {
  expectTypeOf(checkTag(some<unknown>())).toEqualTypeOf<Tag>()
  // @ts-expect-error: unchecked
  findHandler({}, some<unknown>())
  // @ts-expect-error: there may be no handler
  findHandler({}, 'ok')()
})

test('tagMatches needs a tag to look for', () => {
  expectTypeOf(tagMatches(some<unknown>(), ['a', 1])).toEqualTypeOf<boolean>()
  // @ts-expect-error: nothing wanted
  tagMatches('a')
})

test('UnhandledVariantError claims nothing about its variant', () => {
  const error = new UnhandledVariantError({ tag: 'a' }, 'a')
  expectTypeOf(error).toExtend<Error>()
  expectTypeOf(error.variant).toEqualTypeOf<unknown>()
  expectTypeOf(error.name).toEqualTypeOf<'UnhandledVariantError'>()
  // @ts-expect-error: read-only
  error.variant = 1
})
