import { checkTag, type Tag } from '@unions/core'
import { findHandler } from '@unions/core/internal'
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
