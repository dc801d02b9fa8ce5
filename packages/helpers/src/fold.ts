import type { DefaultKey } from '@unions/core'
import type {
  AsyncHandler,
  CheckedGenericTable,
  CheckedTable,
  CoveredValues,
  DefaultKeyAmong,
  GenericTable,
  GenericUnhandled,
  GenericValue,
  HandlerTable,
  HiddenUntil,
  KeyFor,
  KeyName,
  ProbeValue,
  RequireKey,
  RequireNoneHandler,
  ResultHint,
  StepAside,
  TagsNamedBy,
  WithKeysInferred,
  WrongOverload,
} from '@unions/core/internal'
import { foldKeyed, type UntypedHandler } from './internal/tables/dispatch.js'
import type { FoldFallback, FoldResult, RequireOneFallback } from './internal/tables/fallback.js'

/**
 * Calls the handler for a value's tag if there is one, and else `otherwise`.
 *
 * @throws `TypeError` if the value has no tag.
 * @example
 * ```ts
 * type Load = { type: 'idle' } | { type: 'busy' } | { type: 'done'; rows: number }
 * const label = (load: Load) => fold(load, { done: ({ rows }) => `${rows} rows` }, (rest) => rest.type)
 * label({ type: 'busy' }) // => 'busy'
 * ```
 */
export function fold<
  U,
  H extends HandlerTable<U, DefaultKey<U>, N, ResultHint<R>>,
  F extends FoldFallback<U, DefaultKey<U>, N, R>,
  N extends PropertyKey = never,
  R = unknown,
>(
  this: RequireKey<
    DefaultKey<U>,
    RequireNoneHandler<U, DefaultKey<U>, N, RequireOneFallback<N>>,
    U
  >,
  value: U,
  handlers: CheckedTable<U, DefaultKey<U>, N, H, R>,
  otherwise: AsyncHandler<F, R>,
): FoldResult<N, H, F, R>
/** `fold`, with the key named: `fold(shape, 'kind', {…}, otherwise)`. */
export function fold<
  U,
  K extends KeyFor<U>,
  H extends HandlerTable<U, K, N, ResultHint<R>>,
  F extends FoldFallback<U, K, N, R>,
  N extends PropertyKey = never,
  R = unknown,
>(
  this: RequireNoneHandler<U, K, N, RequireOneFallback<N>>,
  value: U,
  key: K,
  handlers: CheckedTable<U, K, N, H, R>,
  otherwise: AsyncHandler<F, R>,
): FoldResult<N, H, F, R>
/** `fold`, for a value whose type is generic. */
export function fold<
  V extends GenericValue<DefaultKeyAmong<Keys>>,
  Keys extends PropertyKey,
  H extends GenericTable<V, DefaultKeyAmong<Keys>, N, R>,
  F extends (rest: GenericUnhandled<V, DefaultKeyAmong<Keys>, N>) => ResultHint<R>,
  N extends PropertyKey = never,
  R = unknown,
  G extends WrongOverload = ProbeValue<V, DefaultKeyAmong<Keys>, TagsNamedBy<N>>,
>(
  this: RequireOneFallback<N>,
  value: WithKeysInferred<V, Keys> & HiddenUntil<CoveredValues<DefaultKeyAmong<Keys>, N | '_'>, N>,
  handlers: CheckedGenericTable<N, H, R>,
  otherwise: AsyncHandler<F, R>,
  ...stepAside: StepAside<G>
): FoldResult<N, H, F, R>
/** `fold`, for a value whose type is generic, with the key named. */
export function fold<
  V extends GenericValue<K>,
  K extends KeyName,
  H extends GenericTable<V, K, N, R>,
  F extends (rest: GenericUnhandled<V, K, N>) => ResultHint<R>,
  N extends PropertyKey = never,
  R = unknown,
  G extends WrongOverload = ProbeValue<V, K, TagsNamedBy<N>>,
>(
  this: RequireOneFallback<N>,
  value: V & HiddenUntil<CoveredValues<K, N | '_'>, N>,
  key: K,
  handlers: CheckedGenericTable<N, H, R>,
  otherwise: AsyncHandler<F, R>,
  ...stepAside: StepAside<G>
): FoldResult<N, H, F, R>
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
