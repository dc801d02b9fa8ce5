// Generic functions that a user builds from our types and our functions: an event bus, a reducer factory.
import { exclude, filter, split } from '@unions/array'
import {
  type DataOf,
  type Handlers,
  match,
  type TagOf,
  tagOf,
  type Variant,
  type VariantOf,
  venum,
  type Without,
} from '@unions/core'
import { assertIs, guard, is } from '@unions/guards'
import { steps, type WhenHandlers, when } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'
import { type Ajar, type Door, type Open, type Shape, type Shut, some } from '../support/unions.js'

type AnyVariant = Variant<string, unknown>
type Action = { type: string }
const half = (n: number) => (n % 2 === 0 ? venum('ok', n / 2) : venum('err', `${n} is odd`))
const door = some<Door>()

test('DataOf and Without type a helper for inferred unions', () => {
  const byMatch = <R extends AnyVariant, N>(
    result: R,
    next: (data: DataOf<R, 'ok'>) => N,
  ): N | Without<R, 'ok'> => match(result, { ok: next, _: (rest) => rest })
  const bySteps = <R extends Variant<'ok', unknown> | AnyVariant, N>(
    result: R,
    next: (data: DataOf<R, 'ok'>) => N,
  ): N | Without<R, 'ok'> =>
    steps(function* (need) {
      return next(yield* need(result, 'ok'))
    })
  const valueOr = <R extends AnyVariant, T>(result: R, other: T): DataOf<R, 'ok'> | T =>
    match(result, { ok: (data) => data, _: () => other })
  expectTypeOf(byMatch(half(8), half)).toEqualTypeOf<ReturnType<typeof half>>()
  expectTypeOf(bySteps(half(8), (n) => [n])).toEqualTypeOf<number[] | Variant<'err', string>>()
  const traced = some<{ tag: 'ok'; data: 1; id: 0 } | { tag: 'err'; data: 2; id: 0 }>()
  expectTypeOf(byMatch(traced, (n) => [n])).toEqualTypeOf<1[] | { tag: 'err'; data: 2; id: 0 }>()
  expectTypeOf(valueOr(half(8), null)).toEqualTypeOf<number | null>()
})

test('VariantOf and Without take what our functions find in a generic union', () => {
  const sort = <D extends Door>(doors: D[]): [VariantOf<D, 'shut'>[], Without<D, 'shut'>[]][] => [
    [filter(doors, 'shut'), exclude(doors, 'shut')],
    split(doors, 'shut'),
  ]
  const visit = <D extends Door>(
    given: D,
    shut: (door: VariantOf<D, 'shut'>) => 1,
    other: (door: Without<D, 'shut'>) => 1,
  ) => (is(given, 'shut') ? shut(given) : when(given, { shut, _: other }))
  const locked = <D extends Door>(shut: VariantOf<D, 'shut', 'type'>): [D, boolean] => [
    shut,
    shut.locked,
  ]
  expectTypeOf(sort([door])).toEqualTypeOf<[Shut[], (Open | Ajar)[]][]>()
  expectTypeOf(visit).returns.toEqualTypeOf<1>()
  expectTypeOf(locked<Door>)
    .parameter(0)
    .toEqualTypeOf<Shut>()
  // @ts-expect-error: no such tag
  ;<D extends Door>(given: VariantOf<D, 'shot'>) => given
  // @ts-expect-error: other members
  ;<D extends Door>(doors: D[]): VariantOf<D, 'shut'>[] => filter(doors, 'open')
  // @ts-expect-error: shut doors are still there
  ;<D extends Door>(doors: D[]): Without<D, 'shut'>[] => exclude(doors, 'open')
})

test('a tag whose type is generic', () => {
  const bus = <E extends Action>(events: E[]) => ({
    has: (event: E, tag: TagOf<E>) => is(event, tag),
    tags: (): TagOf<E>[] => events.map((event) => tagOf(event)),
    past: <T extends TagOf<E>>(tag: T): VariantOf<E, T>[] => filter(events, tag),
    others: (tags: TagOf<E>[]): E[] => exclude(events, tags),
    on<T extends TagOf<E>>(tag: T, listener: (event: VariantOf<E, T>) => void) {
      for (const event of events) if (is(event, tag)) listener(event)
    },
  })
  expectTypeOf(bus([door]).past('shut')).toEqualTypeOf<Shut[]>()
  bus([door]).on('shut', (event) => expectTypeOf(event).toEqualTypeOf<Shut>())

  const only = <E extends Action, T extends E['type']>(events: E[], tag: T) => filter(events, tag)
  const known = <T extends TagOf<Door>>(tag: T): VariantOf<Door, T>[] => filter([door], tag)
  const keyed = <S extends Shape, T extends TagOf<S, 'kind'>>(
    shape: S,
    tag: T,
  ): VariantOf<S, T, 'kind'> => {
    assertIs(shape, 'kind', tag)
    return shape
  }
  expectTypeOf(only([door], 'shut').map((shut) => shut.locked)).toEqualTypeOf<boolean[]>()
  expectTypeOf(known('shut')).toEqualTypeOf<Shut[]>()
  expectTypeOf(keyed(some<Shape>(), 'circle').radius).toBeNumber()
  // @ts-expect-error: needs its key
  ;<S extends Shape>(shape: S) => void tagOf(shape)
})

test('a value that a generic tag has narrowed', () => {
  ;<T extends Door['type']>(door: Door, tag: T) => {
    if (!is(door, tag)) return expectTypeOf(door).toEqualTypeOf<Door>()
    door.type satisfies Door['type']
    // @ts-expect-error
    when(door, { open: () => 1 })
    return when(door, { shut: (shut) => shut.locked, _: (rest) => rest.type })
  }
  ;<T extends Door['type']>(doors: Door[], tag: T) =>
    (doors.filter(guard(tag)) satisfies VariantOf<Door, T>[]).map((door) =>
      when(door, { shut: (shut) => shut.locked, _: () => door.type }),
    )
  ;<D extends Door, T extends D['type']>(door: D, tag: T) =>
    is(door, tag) && when(door, { shut: (shut) => shut.locked, _: () => false })
  ;<T extends Door['type']>(door: Extract<Door, { type: T }>) => {
    // @ts-expect-error
    when(door, { open: () => 1 })
    expectTypeOf(when(door, 'type', { shut: (shut) => shut.locked, _: () => 0 })).toEqualTypeOf<
      boolean | number
    >()
  }
})

test('a table whose type is generic', () => {
  const logged = <V extends AnyVariant, R>(variant: V, handlers: Handlers<V, R>) =>
    match(variant, handlers)
  const run = <A extends Action, R>(action: A, handlers: WhenHandlers<A, R>) =>
    when(action, handlers)
  const keyed = <S extends Shape, R>(shape: S, handlers: WhenHandlers<S, R, 'kind'>) =>
    when(shape, 'kind', handlers)
  const mapped = <A extends Action, R>(
    action: A,
    handlers: { [T in A['type']]: (action: Extract<A, { type: T }>) => R },
  ) => when(action, handlers)
  const reducer =
    <S, A extends Action>(handlers: (state: S) => Partial<WhenHandlers<A, S>>) =>
    (state: S, action: A): S =>
      when(action, { ...handlers(state), _: () => state })
  expectTypeOf([
    logged(half(1), { ok: (n) => n, err: (text) => text.length }),
    run(door, { ajar: ({ angle }) => angle, _: () => 0 }),
    keyed(some<Shape>(), { circle: ({ radius }) => radius, _: () => 0 }),
    mapped<Door, number>(door, { open: () => 0, shut: () => 0, ajar: ({ angle }) => angle }),
    reducer<number, Door>((total) => ({ ajar: ({ angle }) => total + angle }))(0, door),
  ]).toEqualTypeOf<number[]>()
})

test('a generic table that may not fit its value does not compile', () => {
  const mistakes = <A extends Action, Part extends A, V extends AnyVariant, R>(
    action: A,
    variant: V,
  ) => {
    // @ts-expect-error: any handler may be absent
    when(action, some<Partial<WhenHandlers<A, R>>>())
    // @ts-expect-error: made for a part of the union
    when(action, some<WhenHandlers<Part, R>>())
    // @ts-expect-error: may be undefined
    when(some<A | undefined>(), some<WhenHandlers<A, R>>())
    // @ts-expect-error: these handlers take the whole value
    match(variant, some<WhenHandlers<V, R>>())
    // @ts-expect-error: these take the data
    when(variant, some<Handlers<V, R>>())
  }
  expectTypeOf(mistakes).returns.toBeVoid()
})

test('a generic table for a union of several members is checked quickly', () => {
  const run = <D extends Door, R>(given: D, handlers: WhenHandlers<D, R>) => when(given, handlers)
  const mapped = <D extends Door, R>(
    given: D,
    handlers: { [T in D['type']]: (door: VariantOf<D, T>) => R },
  ): R => when(given, handlers)
  expectTypeOf(run(door, { _: () => 1 })).toBeNumber()
  expectTypeOf(mapped<Door, number>).returns.toBeNumber()
})
