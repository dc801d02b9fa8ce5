// The types of `steps`.
import type { DataOf, Tag, Without } from '@unions/core'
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
interface Step<Failure, Data> {
  [Symbol.iterator](): Iterator<Failure, Data, unknown>
}

/** Let in only so that the error can say what is wrong with it. */
type NoVariant = { tag?: never } & object

type RequireVariant<Union> = [Union] extends [AnyVariant]
  ? unknown
  : AwaitAdviceOr<Union, 'need takes { tag, data }, as venum makes, and not null or undefined'>

export type Need = <
  Union extends AnyVariant | NoVariant,
  const Query extends TagQuery<Union, 'tag'>,
  Now = unknown,
>(
  this: RequireVariant<Resolved<Union, Now>>,
  variant: Union,
  tag: Query,
) => Step<
  Without<Union, CertainTags<Query> & Tag, 'tag'>,
  DataOf<Union, PossibleTags<Query> & Tag, 'tag'>
>

/** A `Step` that is yielded shows that the star of `yield*` is missing. */
type NextStep<Expected> = IteratorResult<
  object & { [Symbol.iterator]?: never },
  ResultHint<Awaited<Expected>>
>

/**
 * A generator function, plain or async. It is one type and not a union of the two, as the compiler
 * would then widen a literal that is `Expected`.
 */
export type StepsBody<Expected> = (need: Need) => {
  next(): NextStep<Expected> | Promise<NextStep<Expected>>
}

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
