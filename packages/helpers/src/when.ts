import type { Tag } from '@unions/core'
import type {
  CheckedTable,
  DeclaredWhenTable,
  DefaultKeyOf,
  HandlerInput,
  HandlerTable,
  KeyArgument,
  KeyName,
  MatchResult,
  NamesIfAny,
  RequireEveryCase,
  Resolved,
  ResultHint,
  StepAside,
  UndecidedName,
  WithResultInferred,
} from '@unions/core/internal'
import { whenKeyed } from './internal/tables/dispatch.js'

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
  Value,
  Table extends HandlerTable<Value, DefaultKeyOf<Value, Now>, Names, ResultHint<Expected>, Now>,
  Names extends PropertyKey = NamesIfAny<Table>,
  Expected = unknown,
  Now = unknown,
>(
  this: RequireEveryCase<Resolved<Value, Now>, DefaultKeyOf<Value, Now>, Names, Table>,
  value: Value,
  // `TableParameter` from core's checked-table.ts, written out because that is cheaper to check.
  handlers: [Names] extends [unknown]
    ? CheckedTable<Value, DefaultKeyOf<Value, Now>, Names, Table, Expected, Now>
    : {
        [Name in UndecidedName<Names>]: (
          variant: HandlerInput<Value, DefaultKeyOf<Value, Now>, Names, Name, Now>,
        ) => never
      },
): MatchResult<Value, DefaultKeyOf<Value, Now>, Names, Table, Expected, Now>
/**
 * Calls the handler for a value's tag. The tag is read from `key`: `when(shape, 'kind', {…})`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function when<
  Value,
  Key extends KeyArgument<Resolved<Value, Now>, Key>,
  Table extends HandlerTable<Value, Key, Names, ResultHint<Expected>, Now>,
  Names extends PropertyKey = NamesIfAny<Table>,
  Expected = unknown,
  Now = unknown,
>(
  this: RequireEveryCase<Resolved<Value, Now>, Key, Names, Table>,
  value: Value,
  key: Key,
  // `TableParameter` from core's checked-table.ts, written out because that is cheaper to check.
  handlers: [Names] extends [unknown]
    ? CheckedTable<Value, Key, Names, Table, Expected, Now>
    : {
        [Name in UndecidedName<Names>]: (
          variant: HandlerInput<Value, Key, Names, Name, Now>,
        ) => never
      },
): MatchResult<Value, Key, Names, Table, Expected, Now>
/** `when`, for handlers whose type is `WhenHandlers` of a generic union. */
export function when<
  Value extends object,
  Result,
  Names extends PropertyKey,
  Table extends DeclaredWhenTable<Value, DefaultKeyOf<Value, Now>, Result>,
  Now = unknown,
>(
  value: Value,
  handlers: WithResultInferred<Table, Result, Names>,
  ...stepAside: StepAside<Table, Now>
): Result
/** The same, with the key named. */
export function when<
  Value extends { [Name in Key]: Tag },
  Key extends KeyName,
  Result,
  Names extends PropertyKey,
  Table extends DeclaredWhenTable<Value, Key, Result>,
  Now = unknown,
>(
  value: Value,
  key: Key,
  handlers: WithResultInferred<Table, Result, Names>,
  ...stepAside: StepAside<Table, Now>
): Result
export function when(value: unknown, ...args: unknown[]): unknown {
  return args.length === 1
    ? whenKeyed(value, undefined, args[0] as object)
    : whenKeyed(value, args[0] as KeyName | undefined, args[1] as object)
}
