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
import type { AnyVariant, CanBeOk } from './results/variant.js'

/**
 * What `need` yields, which tells it from any other `yield`. See
 * docs/types.md#a-property-that-exists-only-in-the-type.
 */
interface EarlyEnd<Failure> {
  '~failure': Failure
}

type FailureIn<Yielded> = Yielded extends EarlyEnd<infer Failure> ? Failure : never

/** What `yield*` takes. It ends the body with a `Failure`, or else it evaluates to the `Data`. */
interface NeededStep<Failure, Data> {
  [Symbol.iterator](): Iterator<EarlyEnd<Failure>, Data, unknown>
}

/**
 * An object with no tag, such as a promise. `need` accepts it here so that `RequireVariant` can
 * word the error.
 */
type NoVariant = { tag?: never } & object

type RequireVariant<Union, Then = unknown> = [Union] extends [AnyVariant]
  ? Then
  : [Union] extends [readonly unknown[]]
    ? 'need takes one variant: use all for several'
    : AwaitAdviceOr<Union, 'need takes { tag, data }, as venum makes, and not null or undefined'>

type RequireOk<Union> = RequireVariant<
  Union,
  CanBeOk<Union> extends true ? unknown : 'No variant is ok: name the tag, as in need(variant, tag)'
>

interface Need {
  /** After `yield*`, gives the `data` of an `ok` variant. Any other ends the body, as its result. */
  <Union extends AnyVariant | NoVariant, Now = unknown>(
    this: RequireOk<Resolved<Union, Now>>,
    variant: Union,
  ): NeededStep<Without<Union, 'ok', 'tag'>, DataOf<Union, 'ok', 'tag'>>
  /** After `yield*`, gives the `data` of a variant with that tag. Any other ends the body. */
  <
    Union extends AnyVariant | NoVariant,
    const Query extends
      | TagQuery<Union, 'tag'>
      | TagQuery<Resolved<Union, Now>, 'tag'>
      | TagOf<Union>,
    Now = unknown,
  >(
    this: RequireVariant<Resolved<Union, Now>>,
    variant: Union,
    tag: Query,
  ): NeededStep<
    Without<Union, CertainTags<Query> & Tag, 'tag'>,
    DataOf<Union, PossibleTags<Query> & Tag, 'tag'>
  >
}

type NextStep<Expected> = IteratorResult<unknown, ResultHint<Awaited<Expected>>>

/**
 * A generator function, plain or async. It is one type and not a union of the two, as the compiler
 * would then widen a literal that is `Expected`.
 */
export type GeneratorBody<Self, Expected> = (
  this: Self,
  need: Need,
) => {
  next(): NextStep<Expected> | Promise<NextStep<Expected>>
}

/** Refuses any `yield` but that of `yield* need(…)`. See docs/types.md#errors-on-this. */
export type RequireOnlyNeeds<Body> = Body extends (
  need: never,
) => Generator<infer Yielded, unknown, never> | AsyncGenerator<infer Yielded, unknown, never>
  ? [Yielded] extends [EarlyEnd<unknown>]
    ? unknown
    : [Extract<Yielded, NeededStep<unknown, unknown>>] extends [never]
      ? 'Only need may yield: to end with a value, return it'
      : 'A yield lacks its star: write yield* need(…)'
  : unknown

/**
 * What the body returns, or a step fails with. The first branch infers `Expected`. See
 * docs/types.md#a-branch-that-is-never-taken.
 */
export type StepsResult<Body, Expected> = [Body] extends [never]
  ? Expected
  : Body extends (need: never) => Generator<infer Yielded, infer Result, never>
    ? FailureIn<Yielded> | Result
    : Body extends (need: never) => AsyncGenerator<infer Yielded, infer Result, never>
      ? Promise<FailureIn<Yielded> | Result>
      : unknown
