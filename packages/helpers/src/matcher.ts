import type { DefaultKey, none } from '@unions/core'
import type {
  CheckedTable,
  CompleteTable,
  HandlerTable,
  HiddenUntil,
  KeyFor,
  KeyName,
  RequireEveryCase,
  RequireKey,
  ResultHint,
  TableResult,
} from '@unions/core/internal'
import { whenKeyed } from './internal/tables/dispatch.js'

/** A `this` type that asks for the union when neither context nor a type argument gives it. */
type RequireUnion<U, Then> = unknown extends U
  ? 'Name the union: matcher<Union, Result>(...), or annotate the function that it makes'
  : Then

/**
 * Once one type argument is written, the compiler infers none of the others. `H` and `N` then take
 * their defaults, and the table is checked as a `Complete` one.
 */
type NamesNotInferred = typeof unnamed
declare const unnamed: unique symbol

type MatcherTable<U, K extends KeyName, N extends PropertyKey, H, R> = [N] extends [
  NamesNotInferred,
]
  ? HiddenUntil<CompleteTable<U, K, R> & { [none]?: (value: never) => R }, N>
  : CheckedTable<U, K, N, H, R>
type RequireEveryMatcherCase<U, K extends KeyName, N> = [N] extends [NamesNotInferred]
  ? unknown
  : RequireEveryCase<U, K, N>
type MatcherResult<N, H, R> = [N] extends [NamesNotInferred] ? R : TableResult<H, R>

/**
 * `when` as a function of the value. The union comes from the context, or from a type argument.
 *
 * @example
 * ```ts
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const doors: Door[] = [{ type: 'open' }, { type: 'shut', locked: true }]
 * doors.map(matcher({ open: () => false, shut: (door) => door.locked })) // => [false, true]
 *
 * const icon = matcher<Door, string>({ open: () => 'O', _: () => 'X' })
 * icon({ type: 'open' }) // => 'O'
 * ```
 */
export function matcher<
  U,
  R = unknown,
  N extends PropertyKey = NamesNotInferred,
  H extends HandlerTable<U, DefaultKey<U>, N, ResultHint<R>> = HandlerTable<
    U,
    DefaultKey<U>,
    N,
    ResultHint<R>
  >,
>(
  this: RequireUnion<U, RequireKey<DefaultKey<U>, RequireEveryMatcherCase<U, DefaultKey<U>, N>, U>>,
  handlers: MatcherTable<U, DefaultKey<U>, N, H, R>,
): (value: U) => MatcherResult<N, H, R>
/** `matcher`, with the key named: `matcher('kind', {…})`. */
export function matcher<
  U,
  K extends KeyFor<U>,
  R = unknown,
  N extends PropertyKey = NamesNotInferred,
  H extends HandlerTable<U, K, N, ResultHint<R>> = HandlerTable<U, K, N, ResultHint<R>>,
>(
  this: RequireUnion<U, RequireEveryMatcherCase<U, K, N>>,
  key: K,
  handlers: MatcherTable<U, K, N, H, R>,
): (value: U) => MatcherResult<N, H, R>
export function matcher(
  ...args: [table: object] | [key: KeyName | undefined, table: object]
): unknown {
  return args.length === 1 ? matcherKeyed(undefined, args[0]) : matcherKeyed(args[0], args[1])
}

function matcherKeyed(key: KeyName | undefined, table: object): (value: unknown) => unknown {
  return (value) => whenKeyed(value, key, table)
}
