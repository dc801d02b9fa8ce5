// The types of `all`.
import type { DataOf, Without } from '@unions/core'
import type { AwaitAdviceOr, Resolved } from '@unions/core/internal'
import type { AnyVariant, CanBeOk } from './variant.js'

/** Any object, so that `RequireResults` can word the error. `[]` makes a literal a tuple. */
export type Collection = object | []

type ElementOf<Results> = Results extends readonly unknown[]
  ? Results[number]
  : Results[keyof Results]

type DataIfOk<Element> = Element extends AnyVariant ? DataOf<Element, 'ok', 'tag'> : never
type UnlessOk<Element> = Element extends AnyVariant ? Without<Element, 'ok', 'tag'> : never

export type FailureAmong<Results> = UnlessOk<ElementOf<Results>>

/** See docs/types.md#a-condition-that-always-holds. */
export type DataOfEach<Results> = [Results] extends [unknown]
  ? { -readonly [Name in keyof Results]: DataIfOk<Results[Name]> }
  : never

export type EveryFailure<Results> = Results extends readonly unknown[]
  ? FailureAmong<Results>[]
  : { -readonly [Name in keyof Results]?: UnlessOk<Results[Name]> }

type NotResultsAdvice = 'all takes an array or an object of { tag, data }, as venum makes'

type FaultOfElement<Element> = [Element] extends [AnyVariant]
  ? CanBeOk<Element> extends true
    ? never
    : 'An element can never be ok, so all would always fail'
  : AwaitAdviceOr<
      Element,
      undefined extends Element
        ? "An element may be absent: put venum('ok') in its place"
        : NotResultsAdvice
    >

type FaultsIn<Results, Now> =
  Results extends PromiseLike<unknown>
    ? AwaitAdviceOr<Results, never>
    :
        | ElementOf<{ [Name in keyof Results]-?: FaultOfElement<Resolved<Results[Name], Now>> }>
        | (Results extends readonly unknown[] ? never : FaultOfNames<keyof Results>)
type FaultOfNames<Names> = Names extends symbol
  ? 'all does not read a field whose name is a symbol'
  : never

/** See docs/types.md#errors-on-this. */
export type RequireResults<Results, Now, Then = unknown> = unknown extends Results
  ? Then
  : FaultOr<FaultsIn<Results, Now>, Then>
type FaultOr<Faults, Then> = [Faults] extends [never] ? Then : Faults
