// What `attempt` and `attemptAsync` share.
import { venum } from '@unions/core'
import type { HiddenUntil, IsGeneric, Resolved } from '@unions/core/internal'
import type { AnyVariant, RequireFailureTag, Variant } from './variant.js'

/** A tag, or a function that makes a variant. `Expected` keeps the literals in its data. */
export type OnThrow<Expected = never> =
  string | ((thrown: unknown) => AnyVariant | Extract<Expected, AnyVariant>)

export function failureFor(thrown: unknown, failure: OnThrow): AnyVariant {
  return typeof failure === 'string' ? venum(failure, thrown) : failure(thrown)
}

/** What `failureFor` gives. */
export type ThrownAs<Failure, Now> =
  IsGeneric<Failure, Now> extends true
    ? Resolved<Failure, Now> extends string
      ? Variant<HiddenUntil<Failure, Now> & string, unknown>
      : VariantFor<HiddenUntil<Failure, Now>>
    : VariantFor<HiddenUntil<Failure, Now>>
type VariantFor<Failure> = Failure extends string
  ? Variant<Failure, unknown>
  : Failure extends (thrown: never) => infer Made
    ? Made
    : never

/** A type parameter is left as it is, or the result could not be used as one. */
export type UnknownIfAny<Data, Now> =
  IsGeneric<Data, Now> extends true ? Data : unknown extends Data ? unknown : Data

/** Refuses a promise, whose rejection `attempt` would miss. See docs/types.md#errors-on-this. */
export type RequireNoPromise<Data, Failure> = unknown extends Data
  ? RequireFailureTag<Failure>
  : [Extract<Data, { then(...callbacks: never): unknown }>] extends [never]
    ? RequireFailureTag<Failure>
    : 'The function returns a promise: use attemptAsync'
