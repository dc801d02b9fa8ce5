// The last argument of `fold`.
import type { KeyName, ResultHint, TableResult, UnhandledMembers } from '@unions/core/internal'

/**
 * Rejects a `_` in the table, where it would hide the fallback. See docs/types.md#errors-on-this.
 */
export type RequireOneFallback<Names> = '_' extends Names
  ? 'fold takes its fallback as the last argument, not as _'
  : unknown

/** Gets the members that no handler took. */
export type FoldFallback<Union, Key extends KeyName, Names, Expected> = (
  variant: UnhandledMembers<Union, Key, Names>,
) => ResultHint<Expected>

/** What the handlers and the fallback return. An empty table, or one of type `any`, tells nothing. */
export type FoldResult<Names, Table, Fallback, Expected> = TableResult<
  [Names] extends [never]
    ? { _: Fallback }
    : unknown extends Table
      ? { _: Fallback }
      : Table & { _: Fallback },
  Expected
>
