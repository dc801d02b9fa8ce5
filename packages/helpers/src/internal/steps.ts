// The types of `steps`.
import type { DataOf, Tag, TagOf, Without } from '@unions/core'
import type {
  AwaitAdviceOr,
  CertainTags,
  PossibleTags,
  Resolved,
  ResultHint,
  TagQuery,
} from '@unions/core/internal'

export type AnyVariant = { readonly tag: Tag; readonly data?: unknown }

/** What `yield*` takes. It yields a `Failure`, or else it evaluates to the `Data`. */
interface NeededStep<Failure, Data> {
  [Symbol.iterator](): Iterator<Failure, Data, unknown>
}

/**
 * An object with no tag, such as a promise. `need` accepts it here so that `RequireVariant` can
 * word the error.
 */
type NoVariant = { tag?: never } & object

type RequireVariant<Union> = [Union] extends [AnyVariant]
  ? unknown
  : AwaitAdviceOr<Union, 'need takes { tag, data }, as venum makes, and not null or undefined'>

type Need = <
  Union extends AnyVariant | NoVariant,
  const Query extends TagQuery<Union, 'tag'> | TagQuery<Resolved<Union, Now>, 'tag'> | TagOf<Union>,
  Now = unknown,
>(
  this: RequireVariant<Resolved<Union, Now>>,
  variant: Union,
  tag: Query,
) => NeededStep<
  Without<Union, CertainTags<Query> & Tag, 'tag'>,
  DataOf<Union, PossibleTags<Query> & Tag, 'tag'>
>

type NextStep<Expected> = IteratorResult<unknown, ResultHint<Awaited<Expected>>>

/**
 * A generator function, plain or async. It is one type and not a union of the two, as the compiler
 * would then widen a literal that is `Expected`.
 */
export type GeneratorBody<Expected> = (
  this: void,
  need: Need,
) => {
  next(): NextStep<Expected> | Promise<NextStep<Expected>>
}

/** Refuses a `NeededStep` that is yielded. See docs/types.md#errors-on-this. */
export type RequireStars<Body, Now> = Body extends (
  need: never,
) => Generator<infer Failure, unknown, never> | AsyncGenerator<infer Failure, unknown, never>
  ? [
      Extract<Exclude<Resolved<Failure, Now>, readonly unknown[]>, NeededStep<unknown, unknown>>,
    ] extends [never]
    ? unknown
    : 'A yield lacks its star: write yield* need(…)'
  : unknown

/**
 * What the body yields or returns. The first branch infers `Expected`. See
 * docs/types.md#a-branch-that-is-never-taken.
 */
export type StepsResult<Body, Expected> = [Body] extends [never]
  ? Expected
  : Body extends (need: never) => Generator<infer Failure, infer Result, never>
    ? Failure | Result
    : Body extends (need: never) => AsyncGenerator<infer Failure, infer Result, never>
      ? Promise<Failure | Result>
      : unknown
