import { casesFor } from '@unions/pattern'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import type { Ajar, Door, Shut } from '../../../tests/support/unions.js'

const start = casesFor<Door>().on({ type: 'open' }, () => null)

test('it ends in a function of the value', () => {
  const size = start
    .on({ angle: (angle) => angle > 9 }, ({ angle }) => angle)
    .on(
      { type: 'shut' },
      ({ locked }) => locked,
      () => 0,
    )
    .on({ type: 'shut' }, () => 1)
    .on({ type: 'ajar' }, () => 2)
    .exhaustive()
  expectTypeOf(size).toEqualTypeOf<(value: Door) => number | null>()
  expectTypeOf(start.otherwise((rest) => rest)).toEqualTypeOf<(value: Door) => Shut | Ajar | null>()
})

test('returns, or the context, keeps literals', () => {
  const shut = casesFor<Door>()
    .returns<Shut>()
    .otherwise(() => ({ type: 'shut', locked: true }))
  const next: (door: Door) => Door | null = start.otherwise(() => ({ type: 'open' }))
  expectTypeOf(shut).toEqualTypeOf<(value: Door) => Shut>()
  expectTypeOf(next).returns.toEqualTypeOf<Door | null>()
})

test('it has the errors of cases', () => {
  // @ts-expect-error: shut and ajar are missing
  start.exhaustive()
  // @ts-expect-error: misspelt tag
  start.on({ type: 'shot' }, () => 1)
  // @ts-expect-error: no door
  start.otherwise(() => 1)('open')
})
