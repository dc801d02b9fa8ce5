import type { none } from '@unions/core'
import type {
  CompleteTable,
  DefaultKeyOf,
  HandlerTable,
  HiddenUntil,
  KeyArgument,
  KeyName,
  MatchResult,
  RequireEveryCase,
  RequireKey,
  Resolved,
  ResultHint,
  TableParameter,
} from '@unions/core/internal'
import { whenKeyed } from './internal/tables/dispatch.js'

/**
 * Asks for the union when neither the context nor a type argument gives it. See
 * docs/types.md#errors-on-this.
 */
type RequireUnion<Union, Then> = unknown extends Union
  ? 'Name the union: matcher<Union, Result>(...), or annotate the function that it makes'
  : Then

/**
 * Once one type argument is written, the compiler infers none of the others. `Names` then has this
 * default, and the table is checked as a `CompleteTable`.
 */
type NamesNotInferred = typeof unnamed
declare const unnamed: unique symbol

type MatcherTable<Value, Key extends KeyName, Names extends PropertyKey, Table, Expected, Now> = [
  Names,
] extends [NamesNotInferred]
  ? HiddenUntil<
      CompleteTable<Resolved<Value, Now>, Key, Expected> & { [none]?: (value: never) => Expected },
      Names
    >
  : TableParameter<Value, Key, Names, Table, Expected, Now>
type RequireEveryMatcherCase<Union, Key extends KeyName, Names, Table> = [Names] extends [
  NamesNotInferred,
]
  ? RequireKey<Key, unknown, Union>
  : RequireEveryCase<Union, Key, Names, Table>
type MatcherResult<Value, Key extends KeyName, Names, Table, Expected, Now> = [Names] extends [
  NamesNotInferred,
]
  ? Expected
  : MatchResult<Value, Key, Names, Table, Expected, Now>

/**
 * Makes a reusable function from an object of handlers.
 *
 * TypeScript must know the union. It does when you pass the result to something like an array's
 * `.map`, or annotate the variable that holds it. You can also write `matcher<Union, Result>(…)`.
 *
 * @param handlers - An object with a function for each tag, as for `when`.
 * @returns A function that takes a value, and does what `when` does.
 * @throws `UnhandledVariantError` from that function, if the tag has no handler and there is no
 *   `_`.
 * @throws `TypeError` from that function, if the value has no tag and there is no `[none]` handler.
 * @remarks
 * Once you write one type argument, TypeScript infers no others. So `matcher<Door>({…})` returns
 * `unknown` unless you name the result too. Its `_` gets the whole union, and a missing case gives
 * a long error. Annotate the variable instead, as in the example.
 * @example
 * ```ts
 * import { matcher } from '@unions/helpers'
 *
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const doors: Door[] = [{ type: 'open' }, { type: 'shut', locked: true }]
 * doors.map(matcher({ open: () => false, shut: (door) => door.locked })) // => [false, true]
 *
 * const icon: (door: Door) => string = matcher({ open: () => 'O', _: () => 'X' })
 * icon({ type: 'open' }) // => 'O'
 * ```
 */
export function matcher<
  Value,
  Expected = unknown,
  Names extends PropertyKey = NamesNotInferred,
  Now = unknown,
  Table extends HandlerTable<
    Value,
    DefaultKeyOf<Value, Now>,
    Names,
    ResultHint<Expected>,
    Now
  > = HandlerTable<Value, DefaultKeyOf<Value, Now>, Names, ResultHint<Expected>, Now>,
>(
  this: RequireUnion<
    Resolved<Value, Now>,
    RequireEveryMatcherCase<Resolved<Value, Now>, DefaultKeyOf<Value, Now>, Names, Table>
  >,
  handlers: MatcherTable<Value, DefaultKeyOf<Value, Now>, Names, Table, Expected, Now>,
): (value: Value) => MatcherResult<Value, DefaultKeyOf<Value, Now>, Names, Table, Expected, Now>
/**
 * Makes a reusable function from handlers. The tag is read from `key`: `matcher('kind', {…})`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function matcher<
  Value,
  Key extends KeyArgument<Resolved<Value, Now>, Key>,
  Expected = unknown,
  Names extends PropertyKey = NamesNotInferred,
  Now = unknown,
  Table extends HandlerTable<Value, Key, Names, ResultHint<Expected>, Now> = HandlerTable<
    Value,
    Key,
    Names,
    ResultHint<Expected>,
    Now
  >,
>(
  this: RequireUnion<
    Resolved<Value, Now>,
    RequireEveryMatcherCase<Resolved<Value, Now>, Key, Names, Table>
  >,
  key: Key,
  handlers: MatcherTable<Value, Key, Names, Table, Expected, Now>,
): (value: Value) => MatcherResult<Value, Key, Names, Table, Expected, Now>
export function matcher(
  ...args: [table: object] | [key: KeyName | undefined, table: object]
): unknown {
  const [key, table] = args.length === 1 ? [undefined, args[0]] : args
  return (value: unknown) => whenKeyed(value, key, table)
}
