// What a call with a table returns.

/**
 * What a handler may return where the call's context expects `Expected`: anything. `Expected` is there to keep
 * literals from widening. It cannot be enforced, as in `when(…) ?? 0` the context is only a guess.
 *
 * @example
 * ```ts
 * const result: Hint<'on' | 'off'> = undefined
 * ```
 */
// biome-ignore lint/suspicious/noConfusingVoidType: a handler may return nothing
export type ResultHint<Expected> = Expected | NonNullable<unknown> | null | undefined | void

/**
 * Against a rest parameter the compiler builds a tuple type, with all of `Array`'s methods, for each
 * handler. No handler takes more than two arguments, so that form is tried first.
 */
type ReturnedBy<Handler> = Handler extends (first: never, second: never) => infer Result
  ? Result
  : Handler extends (...values: never) => infer Result
    ? Result
    : never

// The next two wait for a table's `Names` but not for `[R]`, so they resolve even if a result is a
// type parameter.

/** Results `Results` without `never[]`, if another takes its place. Inference to a union sets it aside. */
type WithoutEmptyArray<Names, Results> = [Names, [Results]] extends [
  unknown,
  [never[] | ArrayLike<unknown> | infer Others],
]
  ? [Names, [Results]] extends [unknown, [Others]]
    ? Others
    : Results
  : Results

/** `[]` is a `never[]`, which spoils a union of arrays. Other results keep their names. */
type WithArraysMerged<Names, Results> = [Names, [Results]] extends [
  unknown,
  [{ join: infer Join } | infer _Others],
]
  ? unknown extends Join
    ? Results
    : WithoutEmptyArray<Names, Results>
  : Results

/**
 * The union of what the handlers in `Table` return. The first branch is never taken: it only gives the
 * compiler a place to infer `Expected` from the call's context.
 *
 * @example
 * ```ts
 * const result: Outcome<{ on: () => 1; off: () => null }, unknown> = null
 * ```
 */
export type TableResult<Table, Expected> = [Table] extends [never]
  ? Expected
  : WithArraysMerged<keyof Table, ReturnedBy<Table[keyof Table]>>
