import type { DefaultKey } from '@unions/core'
import type {
  CheckedGenericTable,
  CheckedTable,
  CoveredValues,
  DefaultKeyAmong,
  GenericTable,
  GenericValue,
  HandlerTable,
  HiddenUntil,
  KeyFor,
  KeyName,
  ProbeValue,
  RequireEveryCase,
  RequireKey,
  ResultHint,
  StepAside,
  TableResult,
  TagsNamedBy,
  WithKeysInferred,
  WrongOverload,
} from '@unions/core/internal'
import { whenKeyed } from './internal/tables/dispatch.js'

/**
 * Calls the handler for a value's tag with the whole value, and returns the result. The table needs
 * every tag, or `_`, and `[none]` if the value may have no tag.
 *
 * @throws `UnhandledVariantError` if nothing handles the tag, `TypeError` if the value has none.
 * @example
 * ```ts
 * type Shape = { kind: 'square'; side: number } | { kind: 'rect'; w: number; h: number }
 * const area = (shape: Shape) =>
 *   when(shape, 'kind', { square: ({ side }) => side ** 2, rect: ({ w, h }) => w * h })
 * area({ kind: 'rect', w: 2, h: 3 }) // => 6
 * ```
 */
export function when<
  U,
  H extends HandlerTable<U, DefaultKey<U>, N, ResultHint<R>>,
  N extends PropertyKey = never,
  R = unknown,
>(
  this: RequireKey<DefaultKey<U>, RequireEveryCase<U, DefaultKey<U>, N>, U>,
  value: U,
  handlers: CheckedTable<U, DefaultKey<U>, N, H, R>,
): TableResult<H, R>
/** `when`, with the key named: `when(shape, 'kind', {…})`. */
export function when<
  U,
  K extends KeyFor<U>,
  H extends HandlerTable<U, K, N, ResultHint<R>>,
  N extends PropertyKey = never,
  R = unknown,
>(
  this: RequireEveryCase<U, K, N>,
  value: U,
  key: K,
  handlers: CheckedTable<U, K, N, H, R>,
): TableResult<H, R>
/** `when`, for a value whose type is generic. */
export function when<
  V extends GenericValue<DefaultKeyAmong<Keys>>,
  Keys extends PropertyKey,
  H extends GenericTable<V, DefaultKeyAmong<Keys>, N, R>,
  N extends PropertyKey = never,
  R = unknown,
  G extends WrongOverload = ProbeValue<V, DefaultKeyAmong<Keys>, TagsNamedBy<N>>,
>(
  value: WithKeysInferred<V, Keys> & HiddenUntil<CoveredValues<DefaultKeyAmong<Keys>, N>, N>,
  handlers: CheckedGenericTable<N, H, R>,
  ...stepAside: StepAside<G>
): TableResult<H, R>
/** `when`, for a value whose type is generic, with the key named. */
export function when<
  V extends GenericValue<K>,
  K extends KeyName,
  H extends GenericTable<V, K, N, R>,
  N extends PropertyKey = never,
  R = unknown,
  G extends WrongOverload = ProbeValue<V, K, TagsNamedBy<N>>,
>(
  value: V & HiddenUntil<CoveredValues<K, N>, N>,
  key: K,
  handlers: CheckedGenericTable<N, H, R>,
  ...stepAside: StepAside<G>
): TableResult<H, R>
export function when(
  value: unknown,
  ...args: [table: object] | [key: KeyName | undefined, table: object]
): unknown {
  return args.length === 1
    ? whenKeyed(value, undefined, args[0])
    : whenKeyed(value, args[0], args[1])
}
