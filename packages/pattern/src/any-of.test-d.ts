import { anyOf, cases, not, nullish } from '@unions/pattern'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { type Door, some } from '../../../tests/support/unions.js'

test('a part that cannot fit is no error, as long as another can', () => {
  const size = cases(some<string | undefined>())
    .on(anyOf(null, undefined, 0), () => 0)
    .otherwise((text) => text.length)
  const problem = cases(some<{ error?: Error }>())
    .on({ error: not(nullish) }, ({ error }) => error.message)
    .on({ error: nullish }, () => null)
    .exhaustive()
  expectTypeOf(size).toEqualTypeOf<number>()
  expectTypeOf(problem).toEqualTypeOf<string | null>()
  expectTypeOf(
    cases(some<Date | null>())
      .on(nullish, () => 0)
      .otherwise((date) => date),
  ).toEqualTypeOf<Date | number>()
  // @ts-expect-error: nothing fits
  cases(some<string>()).on(nullish, () => 0)
  // @ts-expect-error: misspelt number
  cases(some<200 | 404>()).on(anyOf(200, 440), () => 0)
  // @ts-expect-error: misspelt tag
  cases(some<Door | null>()).on(anyOf(null, { type: not('opn') }), () => 0)
})
