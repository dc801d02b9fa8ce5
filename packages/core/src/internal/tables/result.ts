// What a call with a table returns.

/**
 * What a handler may return where the call's context expects `R`: anything. `R` is there to keep
 * literals from widening. It cannot be enforced, as in `when(…) ?? 0` the context is only a guess.
 *
 * @example
 * ```ts
 * const result: Hint<'on' | 'off'> = undefined
 * ```
 */
// biome-ignore lint/suspicious/noConfusingVoidType: a handler may return nothing
export type ResultHint<R> = R | NonNullable<unknown> | null | undefined | void

/**
 * Against a rest parameter the compiler builds a tuple type, with all of `Array`'s methods, for each
 * handler. No handler takes more than two arguments, so that form is tried first.
 */
type ReturnedBy<F> = F extends (first: never, second: never) => infer R
  ? R
  : F extends (...values: never) => infer R
    ? R
    : never

// The next two wait for a table's `Names` but not for `[R]`, so they resolve even if a result is a
// type parameter.

/** Results `R` without `never[]`, if another takes its place. Inference to a union sets it aside. */
type WithoutEmptyArray<Names, R> = [Names, [R]] extends [
  unknown,
  [never[] | ArrayLike<unknown> | infer Others],
]
  ? [Names, [R]] extends [unknown, [Others]]
    ? Others
    : R
  : R

/** `[]` is a `never[]`, which spoils a union of arrays. Other results keep their names. */
type WithArraysMerged<Names, R> = [Names, [R]] extends [
  unknown,
  [{ join: infer Join } | infer _Others],
]
  ? unknown extends Join
    ? R
    : WithoutEmptyArray<Names, R>
  : R

/**
 * The union of what the handlers in `H` return. The first branch is never taken: it only gives the
 * compiler a place to infer `R` from the call's context.
 *
 * @example
 * ```ts
 * const result: Outcome<{ on: () => 1; off: () => null }, unknown> = null
 * ```
 */
export type TableResult<H, R> = [H] extends [never]
  ? R
  : WithArraysMerged<keyof H, ReturnedBy<H[keyof H]>>
