import type {
  DefaultKeyOf,
  HandlerTable,
  KeyArgument,
  KeyName,
  NamesIfAny,
  NoneSymbol,
  RequireNoneHandler,
  Resolved,
  ResultHint,
  TableParameter,
} from '@unions/core/internal'
import { foldKeyed, type UntypedHandler } from './internal/tables/dispatch.js'
import type {
  FallbackParameter,
  FoldFallback,
  FoldResult,
  RequireOneFallback,
} from './internal/tables/fallback.js'

/**
 * Handles some tags, and passes every other value to a fallback function.
 *
 * It does the same as `when` with a `_` handler.
 *
 * @param value - A value of any union.
 * @param handlers - An object with a function for some of the tags. Add `[none]` if the value may
 *   have no tag.
 * @param otherwise - Gets the value if its tag has no handler, narrowed to the members that are
 *   left.
 * @returns What the handler or `otherwise` returned.
 * @throws `TypeError` if the value has no tag and there is no `[none]` handler.
 * @example
 * ```ts
 * import { fold } from '@unions/helpers'
 *
 * type Load = { type: 'idle' } | { type: 'busy' } | { type: 'done'; rows: number }
 * const label = (load: Load) =>
 *   fold(load, { done: ({ rows }) => `${rows} rows` }, (rest) => rest.type)
 * label({ type: 'busy' }) // => 'busy'
 * ```
 */
export function fold<
  Value,
  Table extends HandlerTable<Value, DefaultKeyOf<Value, Now>, Names, ResultHint<Expected>, Now>,
  Fallback extends FoldFallback<Value, DefaultKeyOf<Value, Now>, Names, Expected, Now>,
  Names extends PropertyKey = NamesIfAny<Table, NoneSymbol>,
  Expected = unknown,
  Now = unknown,
>(
  this: RequireNoneHandler<
    Resolved<Value, Now>,
    DefaultKeyOf<Value, Now>,
    Names,
    RequireOneFallback<Names>
  >,
  value: Value,
  handlers: TableParameter<Value, DefaultKeyOf<Value, Now>, Names, Table, Expected, Now, '_'>,
  otherwise: FallbackParameter<Fallback, Expected, Now>,
): FoldResult<Names, Table, Fallback, Expected>
/**
 * Handles some tags, with a fallback. The tag is read from `key`:
 * `fold(shape, 'kind', {…}, otherwise)`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function fold<
  Value,
  Key extends KeyArgument<Resolved<Value, Now>, Key>,
  Table extends HandlerTable<Value, Key, Names, ResultHint<Expected>, Now>,
  Fallback extends FoldFallback<Value, Key, Names, Expected, Now>,
  Names extends PropertyKey = NamesIfAny<Table, NoneSymbol>,
  Expected = unknown,
  Now = unknown,
>(
  this: RequireNoneHandler<Resolved<Value, Now>, Key, Names, RequireOneFallback<Names>>,
  value: Value,
  key: Key,
  handlers: TableParameter<Value, Key, Names, Table, Expected, Now, '_'>,
  otherwise: FallbackParameter<Fallback, Expected, Now>,
): FoldResult<Names, Table, Fallback, Expected>
export function fold(
  value: unknown,
  ...args:
    | [table: object, otherwise: UntypedHandler]
    | [key: KeyName | undefined, table: object, otherwise: UntypedHandler]
): unknown {
  return args.length === 2
    ? foldKeyed(value, undefined, args[0], args[1])
    : foldKeyed(value, args[0], args[1], args[2])
}
