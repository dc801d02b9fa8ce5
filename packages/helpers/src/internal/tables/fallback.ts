// The last argument of `fold`.
import type {
  AsyncHandler,
  AsyncResult,
  FallbackInput,
  IsGeneric,
  KeyName,
  ResultHint,
  TableResult,
} from '@unions/core/internal'

/**
 * Rejects a `_` in the table, where it would hide the fallback. See docs/types.md#errors-on-this.
 */
export type RequireOneFallback<Names> = '_' extends Names
  ? 'fold takes its fallback as the last argument, not as _'
  : unknown

/** Gets the members that no handler took. */
export type FoldFallback<Value, Key extends KeyName, Names, Expected, Now> = (
  variant: FallbackInput<Value, Key, Names, Now>,
) => ResultHint<Expected>

/** For a generic result `AsyncHandler` stays unresolved, and may then leave the fallback no context. */
export type FallbackParameter<Fallback, Expected, Now> =
  IsGeneric<AsyncResult<Expected>, Now> extends true ? Fallback : AsyncHandler<Fallback, Expected>

/** What the handlers and the fallback return. An empty table, or one of type `any`, tells nothing. */
export type FoldResult<Names, Table, Fallback, Expected> = TableResult<
  [Names] extends [never]
    ? { _: Fallback }
    : unknown extends Table
      ? { _: Fallback }
      : Table & { _: Fallback },
  Expected
>
