// What a call with a table returns.

import type { Resolved } from '../generic-values/constraint.js'
import type { TagsIn } from '../unions/members.js'
import type { KeyName } from '../unions/tag.js'
import type { UsedHandlers } from './names.js'

/**
 * What a handler may return: anything. `Expected` is there to keep its literals from widening. See
 * docs/types.md#a-context-that-is-no-constraint.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: a handler may return nothing
export type ResultHint<Expected> = Expected | NonNullable<unknown> | null | undefined | void

/**
 * Against a rest parameter the compiler builds a tuple type, with all of `Array`'s methods, for
 * each handler. No handler takes more than two arguments, so that form is tried first.
 */
type ReturnedBy<Handler> = Handler extends (first: never, second: never) => infer Result
  ? Result
  : Handler extends (...values: never) => infer Result
    ? Result
    : never

// The compiler puts off a condition whose tuple holds a type parameter, but looks only one level
// deep. So `[Names, [Results]]` waits for a table's `Names`, yet resolves for a generic result.

/**
 * `Results` without `never[]`, if another array takes its place. See
 * docs/types.md#inference-as-subtraction.
 */
type WithoutEmptyArray<Names, Results> = [Names, [Results]] extends [
  unknown,
  [never[] | ArrayLike<unknown> | infer Others],
]
  ? [Names, [Results]] extends [unknown, [Others]]
    ? Others
    : Results
  : Results

/**
 * A handler's `[]` is a `never[]`, and `string[] | never[]` cannot be pushed to. This drops it.
 * Only results that include an array, which is recognised by its `join` method, are taken apart, so
 * that others keep their alias.
 */
type WithArraysMerged<Names, Results> = [Names, [Results]] extends [
  unknown,
  [{ join: infer Join } | infer _Others],
]
  ? unknown extends Join
    ? Results
    : WithoutEmptyArray<Names, Results>
  : Results

/**
 * The union of what the handlers return. The first branch lets the compiler infer `Expected` from
 * the call's context. See docs/types.md#a-branch-that-is-never-taken.
 */
export type TableResult<Table, Expected> = [Table] extends [never]
  ? Expected
  : unknown extends Table
    ? Expected
    : WithArraysMerged<keyof Table, ReturnedBy<Table[keyof Table]>>

/** `TableResult`, for a call whose table may have handlers that it never uses. */
export type MatchResult<Value, Key extends KeyName, Names, Table, Expected, Now> = TableResult<
  UsedHandlers<TagsIn<Resolved<Value, Now>, Key>, Names, Table>,
  Expected
>
