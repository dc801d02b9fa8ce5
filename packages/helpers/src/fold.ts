import type { DefaultKey } from '@unions/core'
import type {
  AsyncHandler,
  CheckedGenericTable,
  CoveredValues,
  DefaultKeyAmong,
  GenericTable,
  GenericUnhandled,
  GenericValue,
  HandlerTable,
  HiddenUntil,
  KeyArgument,
  KeyName,
  NamesIfAny,
  NoneSymbol,
  ProbeTable,
  RequireDefaultNone,
  RequireNoneHandler,
  ResultHint,
  StepAside,
  TableParameter,
  WithKeysInferred,
  WrongOverload,
} from '@unions/core/internal'
import { foldKeyed, type UntypedHandler } from './internal/tables/dispatch.js'
import type { FoldFallback, FoldResult, RequireOneFallback } from './internal/tables/fallback.js'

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
  Union,
  Table extends HandlerTable<Union, DefaultKey<Union>, Names, ResultHint<Expected>>,
  Fallback extends FoldFallback<Union, DefaultKey<Union>, Names, Expected>,
  Names extends PropertyKey = NamesIfAny<Table, NoneSymbol>,
  Expected = unknown,
>(
  this: RequireDefaultNone<Union, Names, RequireOneFallback<Names>>,
  value: Union,
  handlers: TableParameter<Union, DefaultKey<Union>, Names, Table, Expected>,
  otherwise: AsyncHandler<Fallback, Expected>,
): FoldResult<Names, Table, Fallback, Expected>
/**
 * Handles some tags, with a fallback. The tag is read from `key`:
 * `fold(shape, 'kind', {…}, otherwise)`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function fold<
  Union,
  Key extends KeyArgument<Union, Key>,
  Table extends HandlerTable<Union, Key, Names, ResultHint<Expected>>,
  Fallback extends FoldFallback<Union, Key, Names, Expected>,
  Names extends PropertyKey = NamesIfAny<Table, NoneSymbol>,
  Expected = unknown,
>(
  this: RequireNoneHandler<Union, Key, Names, RequireOneFallback<Names>>,
  value: Union,
  key: Key,
  handlers: TableParameter<Union, Key, Names, Table, Expected>,
  otherwise: AsyncHandler<Fallback, Expected>,
): FoldResult<Names, Table, Fallback, Expected>
/** `fold`, for a value whose type is generic. */
export function fold<
  Value extends GenericValue<DefaultKeyAmong<Keys>>,
  Keys extends PropertyKey,
  Table extends GenericTable<Value, DefaultKeyAmong<Keys>, Names, Expected>,
  Fallback extends (
    rest: GenericUnhandled<Value, DefaultKeyAmong<Keys>, Names>,
  ) => ResultHint<Expected>,
  Names extends PropertyKey = NamesIfAny<Table, NoneSymbol>,
  Expected = unknown,
  Now = unknown,
  Probe extends WrongOverload = ProbeTable<Value, DefaultKeyAmong<Keys>, Names, Now>,
>(
  this: RequireOneFallback<Names>,
  value: WithKeysInferred<Value, Keys> &
    HiddenUntil<CoveredValues<DefaultKeyAmong<Keys>, Names | '_'>, Names>,
  handlers: CheckedGenericTable<Names, Table, Expected>,
  otherwise: AsyncHandler<Fallback, Expected>,
  ...stepAside: StepAside<Probe>
): FoldResult<Names, Table, Fallback, Expected>
/** `fold`, for a value whose type is generic, with the key named. */
export function fold<
  Value extends GenericValue<Key>,
  Key extends KeyName,
  Table extends GenericTable<Value, Key, Names, Expected>,
  Fallback extends (rest: GenericUnhandled<Value, Key, Names>) => ResultHint<Expected>,
  Names extends PropertyKey = NamesIfAny<Table, NoneSymbol>,
  Expected = unknown,
  Now = unknown,
  Probe extends WrongOverload = ProbeTable<Value, Key, Names, Now>,
>(
  this: RequireOneFallback<Names>,
  value: Value & HiddenUntil<CoveredValues<Key, Names | '_'>, Names>,
  key: Key,
  handlers: CheckedGenericTable<Names, Table, Expected>,
  otherwise: AsyncHandler<Fallback, Expected>,
  ...stepAside: StepAside<Probe>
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
