// The last argument of `fold`.
import type { KeyName, ResultHint, TableResult, UnhandledMembers } from '@unions/core/internal'

/** A `this` type that rejects a `_` in the table, where it would hide `otherwise`. */
export type RequireOneFallback<N> = '_' extends N
  ? 'fold takes its fallback as the last argument, not as _'
  : unknown

/** Gets the members that no handler took. */
export type FoldFallback<U, K extends KeyName, N, R> = (
  variant: UnhandledMembers<U, K, N>,
) => ResultHint<R>

/** What the handlers in `H` and the fallback `F` return. An empty table leaves `H` uninferred. */
export type FoldResult<N, H, F, R> = TableResult<[N] extends [never] ? { _: F } : H & { _: F }, R>
