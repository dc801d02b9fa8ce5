import { assertNever } from '@unions/guards'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { type Shape, some } from '../../../tests/support/unions.js'

test('compiles only once every case is handled', () => {
  const size = (shape: Shape) => {
    if (shape.kind === 'circle') return shape.radius
    // @ts-expect-error: square is left
    if (some<boolean>()) assertNever(shape, 'kind')
    return shape.kind === 'square' ? shape.side : assertNever(shape, 'kind')
  }
  expectTypeOf(size).returns.toEqualTypeOf<number>()
})
