import type { DefaultKey } from '@unions/core'
import type {
  CheckedGenericTable,
  CheckedTable,
  CompleteTable,
  CoveredValues,
  DeclaredTable,
  DefaultKeyAmong,
  GenericTable,
  GenericValue,
  HandlerInput,
  HandlerTable,
  HiddenUntil,
  KeyArgument,
  KeyName,
  MappedTable,
  NamesIfAny,
  ObjectWithTag,
  ProbeGenericNames,
  ProbeTable,
  RequireEveryCase,
  RequireEveryDefaultCase,
  RequireKey,
  RequireListedNames,
  ResultHint,
  StepAside,
  TableResult,
  UndecidedName,
  WithKeysInferred,
  WithResultInferred,
  WrongOverload,
} from '@unions/core/internal'
import { whenKeyed } from './internal/tables/dispatch.js'

/**
 * The type of an object of handlers for `when`, for when you store it in a variable or pass it as an
 * argument. It needs a handler for every tag, or a `_`, which gets any member. Pass `Key` if the tag
 * is in a property other than `type` or `tag`.
 *
 * @remarks
 * - Inside a function where the union `S` is a type parameter, only `when` takes a
 *   `WhenHandlers<S, Result>`, and only `match` a `Handlers<S, Result>`. Rule out `null` and
 *   `undefined` first.
 * - There, an object literal is not assignable to this type. Write it inside the call to `when`.
 * - There, `Partial` handlers need a fallback: `when(shape, { ...handlers, _: () => other })`. If
 *   that `_` has a parameter, annotate it. Its result must have the handlers' type.
 * @example
 * ```ts
 * import { type WhenHandlers, when } from '@unions/helpers'
 *
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const icons: WhenHandlers<Door, string> = { open: () => 'O', shut: (shut) => (shut.locked ? 'L' : 'X') }
 * const icon = (door: Door) => when(door, icons)
 * icon({ type: 'open' }) // => 'O'
 * ```
 */
export type WhenHandlers<
  Union,
  Result = unknown,
  Key extends KeyName = DefaultKey<Union>,
> = CompleteTable<Union, Key, Result> & RequireKey<Key, unknown, Union>

/**
 * Calls the handler for a value's tag, as an exhaustive `switch` would, and returns its result.
 *
 * @param value - A value of any union.
 * @param handlers - An object with a function for each tag. Each gets the whole value, narrowed.
 *   Add `_` to handle the tags that you leave out, and `[none]` if the value may have no tag.
 * @returns What the handler returned. Its type is the union of the handlers' return types.
 * @throws `UnhandledVariantError` if the tag has no handler and there is no `_`.
 * @throws `TypeError` if the value has no tag and there is no `[none]` handler.
 * @remarks
 * - If two handlers return `{ a: 1 }` and `{ b: 2 }`, you cannot read `.a` from the result, as you
 *   could from a ternary's. Declare the result's type, or narrow it with `in`.
 * - Handlers are found by property name, so the tags `1` and `'1'` share one, as do `true` and
 *   `'true'`. `is`, `filter` and patterns tell them apart.
 * - If the value's type is a type parameter, write an enum's tags as its members. A handler's
 *   literal result may need `as const`, and errors are longer.
 * @example
 * ```ts
 * import { when } from '@unions/helpers'
 *
 * type Shape = { type: 'square'; side: number } | { type: 'rect'; w: number; h: number }
 * const area = (shape: Shape) =>
 *   when(shape, { square: ({ side }) => side ** 2, rect: ({ w, h }) => w * h })
 * area({ type: 'rect', w: 2, h: 3 }) // => 6
 *
 * const [result] = await Promise.allSettled([Promise.resolve(7)])
 * when(result, 'status', { fulfilled: ({ value }) => value, _: () => 0 }) // => 7
 * ```
 */
export function when<
  Union,
  Table extends HandlerTable<Union, DefaultKey<Union>, Names, ResultHint<Expected>>,
  Names extends PropertyKey = NamesIfAny<Table>,
  Expected = unknown,
>(
  this: RequireEveryDefaultCase<Union, Names>,
  value: Union,
  // `TableParameter` from core's checked-table.ts, written out because that is cheaper to check.
  handlers: [Names] extends [unknown]
    ? CheckedTable<Union, DefaultKey<Union>, Names, Table, Expected>
    : {
        [Name in UndecidedName<Names>]: (
          variant: HandlerInput<Union, DefaultKey<Union>, Names, Name>,
        ) => never
      },
): TableResult<Table, Expected>
/**
 * Calls the handler for a value's tag. The tag is read from `key`: `when(shape, 'kind', {…})`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function when<
  Union,
  Key extends KeyArgument<Union, Key>,
  Table extends HandlerTable<Union, Key, Names, ResultHint<Expected>>,
  Names extends PropertyKey = NamesIfAny<Table>,
  Expected = unknown,
>(
  this: RequireEveryCase<Union, Key, Names>,
  value: Union,
  key: Key,
  // `TableParameter` from core's checked-table.ts, written out because that is cheaper to check.
  handlers: [Names] extends [unknown]
    ? CheckedTable<Union, Key, Names, Table, Expected>
    : { [Name in UndecidedName<Names>]: (variant: HandlerInput<Union, Key, Names, Name>) => never },
): TableResult<Table, Expected>
/** `when`, for a value whose type is generic. */
export function when<
  Value extends GenericValue<DefaultKeyAmong<Keys>>,
  Keys extends PropertyKey,
  Table extends GenericTable<Value, DefaultKeyAmong<Keys>, Names, Expected>,
  Names extends PropertyKey = NamesIfAny<Table>,
  Expected = unknown,
  Now = unknown,
  Probe extends WrongOverload = ProbeTable<Value, DefaultKeyAmong<Keys>, Names, Now>,
>(
  value: WithKeysInferred<Value, Keys> &
    HiddenUntil<
      CoveredValues<DefaultKeyAmong<Keys>, Names> &
        RequireListedNames<Value, DefaultKeyAmong<Keys>, Names, Table>,
      Names
    >,
  handlers: CheckedGenericTable<Names, Table, Expected>,
  ...stepAside: StepAside<Probe>
): TableResult<Table, Expected>
/** `when`, for a value whose type is generic, with the key named. */
export function when<
  Value extends GenericValue<Key>,
  Key extends KeyName,
  Table extends GenericTable<Value, Key, Names, Expected>,
  Names extends PropertyKey = NamesIfAny<Table>,
  Expected = unknown,
  Now = unknown,
  Probe extends WrongOverload = ProbeTable<Value, Key, Names, Now>,
>(
  value: Value &
    HiddenUntil<CoveredValues<Key, Names> & RequireListedNames<Value, Key, Names, Table>, Names>,
  key: Key,
  handlers: CheckedGenericTable<Names, Table, Expected>,
  ...stepAside: StepAside<Probe>
): TableResult<Table, Expected>
/** `when`, for handlers whose type is `WhenHandlers` of a generic union. */
export function when<
  Value extends ObjectWithTag<DefaultKeyAmong<Keys>>,
  Keys extends PropertyKey,
  Result,
  Names extends PropertyKey,
  Table extends
    | DeclaredTable<Value, DefaultKey<Value>, Result>
    | DeclaredTable<Value, DefaultKeyAmong<Keys>, Result>
    | MappedTable<Value, DefaultKeyAmong<Keys>, Result>,
  Now = unknown,
  Probe extends WrongOverload = ProbeGenericNames<Table, Now>,
>(
  value: WithKeysInferred<Value, Keys>,
  handlers: WithResultInferred<Table, Result, Names>,
  ...stepAside: StepAside<Probe>
): Result
/** The same, with the key named. */
export function when<
  Value extends ObjectWithTag<Key>,
  Key extends KeyName,
  Result,
  Names extends PropertyKey,
  Table extends DeclaredTable<Value, Key, Result> | MappedTable<Value, Key, Result>,
  Now = unknown,
  Probe extends WrongOverload = ProbeGenericNames<Table, Now>,
>(
  value: Value,
  key: Key,
  handlers: WithResultInferred<Table, Result, Names>,
  ...stepAside: StepAside<Probe>
): Result
export function when(
  value: unknown,
  ...args: [table: object] | [key: KeyName | undefined, table: object]
): unknown {
  return args.length === 1
    ? whenKeyed(value, undefined, args[0])
    : whenKeyed(value, args[0], args[1])
}
