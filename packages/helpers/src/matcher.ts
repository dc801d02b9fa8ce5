import type {
  AnyName,
  Checked,
  Complete,
  DefaultKey,
  Exhaustive,
  Given,
  Hint,
  Key,
  Keyed,
  KeyFor,
  none,
  Opaque,
  Outcome,
  Table,
} from '@unions/core'
import { whenKeyed } from './when.js'

/** A `this` type that asks for the union when neither context nor a type argument gives it. */
type KnownUnion<U, Then> = unknown extends U
  ? 'Name the union: matcher<Union, Result>(...), or annotate the function that it makes'
  : Then

/**
 * Once one type argument is written, the compiler infers none of the others. `H` and `N` then take
 * their defaults, and the table is checked as a `Complete` one.
 */
type Unnamed = typeof unnamed
declare const unnamed: unique symbol

type MatcherTable<U, K extends Key, N extends PropertyKey, H, R> = [N] extends [Unnamed]
  ? Opaque<Complete<U, K, R> & { [none]?: (value: never) => R }, N>
  : [N] extends [unknown]
    ? Checked<U, K, N, H, R>
    : { [P in AnyName<N>]: (variant: Given<U, K, N, P>) => never }
type MatcherExhaustive<U, K extends Key, N> = [N] extends [Unnamed] ? unknown : Exhaustive<U, K, N>
type Result<N, H, R> = [N] extends [Unnamed] ? R : Outcome<H, R>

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
  N extends PropertyKey = Unnamed,
  H extends Table<U, DefaultKey<U>, N, Hint<R>> = Table<U, DefaultKey<U>, N, Hint<R>>,
>(
  this: KnownUnion<U, Keyed<DefaultKey<U>, MatcherExhaustive<U, DefaultKey<U>, N>, U>>,
  handlers: MatcherTable<U, DefaultKey<U>, N, H, R>,
): (value: U) => Result<N, H, R>
/** `matcher`, with the key named: `matcher('kind', {…})`. */
export function matcher<
  U,
  K extends KeyFor<U>,
  R = unknown,
  N extends PropertyKey = Unnamed,
  H extends Table<U, K, N, Hint<R>> = Table<U, K, N, Hint<R>>,
>(
  this: KnownUnion<U, MatcherExhaustive<U, K, N>>,
  key: K,
  handlers: MatcherTable<U, K, N, H, R>,
): (value: U) => Result<N, H, R>
export function matcher(...args: [table: object] | [key: Key | undefined, table: object]): unknown {
  return args.length === 1 ? matcherKeyed(undefined, args[0]) : matcherKeyed(args[0], args[1])
}

function matcherKeyed(key: Key | undefined, table: object): (value: unknown) => unknown {
  return (value) => whenKeyed(value, key, table)
}
