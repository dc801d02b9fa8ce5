// A table whose names are generic, such as `handlers: WhenHandlers<Action, Result>`. Its names cannot
// be compared with the tags, so its own type must say that it is complete.

import type { HandlerStyle } from '../tables/handler-input.js'
import type { CompleteTable } from '../tables/handler-table.js'
import type { DefaultKey } from '../unions/key.js'
import type { KeyName, TagAt } from '../unions/tag.js'
import type { IsGeneric } from './constraint.js'

/** A `Complete` table, or a part of one with a `_` added. */
type OrWithFallback<Complete, Value, Result> =
  Complete | (Partial<Complete> & { _: (value: Value) => Result })

/**
 * What `match` takes. The `null` is there for any other table: the compiler then uses this type in
 * its place, and as that has no names, the overload steps aside.
 */
export type DeclaredTable<
  Value,
  Key extends KeyName,
  Result,
  Style extends HandlerStyle = 'variant',
> = OrWithFallback<CompleteTable<Value, Key, Result, Style>, Value, Result> | null

/** The same for `when`, whose table may leave the `Key` to its default, or be a user's mapped type. */
export type DeclaredWhenTable<Value, Key extends KeyName, Result> =
  | DeclaredTable<Value, Key, Result>
  | ([Key] extends ['type' | 'tag'] ? DeclaredTable<Value, DefaultKey<Value>, Result> : never)
  | MappedTable<Value, Key, Result>

type MappedTable<Value, Key extends KeyName, Result> = OrWithFallback<
  {
    [Name in TagAt<Value, Key> & PropertyKey]: (value: Extract<Value, Record<Key, Name>>) => Result
  },
  Value,
  Result
>

/**
 * `Table`, from whose handlers `Result` is inferred. See docs/types.md#a-branch-that-is-never-taken.
 */
export type WithResultInferred<Table, Result, Names extends PropertyKey> = [Result, Names] extends [
  unknown,
  unknown,
]
  ? Table
  : { _?: (value: never) => Result } | Record<Names, (value: never) => Result>

/**
 * The last parameters of the overload for such a table: none, or for any other table more than a
 * call has arguments. See docs/types.md#an-overload-that-steps-aside.
 */
export type StepAside<Table, Now> =
  IsGeneric<keyof Table, Now> extends true ? [] : [never, never, never, never]
