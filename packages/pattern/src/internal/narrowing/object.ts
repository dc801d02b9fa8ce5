// `Fitting` and `Remaining` for an object pattern. It is taken key by key, and a member is split only along
// the keys that it names.

import type { List, Primitive } from '../kinds.js'
import type { LastMember } from '../last-member.js'
import type { IsAnything, TestOf } from './matchers.js'
import type { Fitting, Remaining } from './narrow.js'

/** A pattern's keys as a linked list, which is cheaper to walk than a tuple. */
interface PatternEntry {
  key: PropertyKey
  pattern: unknown
  next: unknown
}
type PatternEntries<P, Keys = keyof P, K = LastMember<Keys>> = [Keys] extends [never]
  ? null
  : { key: K; pattern: P[K & keyof P]; next: PatternEntries<P, Exclude<Keys, K>> }

/** Whether `P` fits a key that is missing: `boolean` if it is a variable that may. */
type TakesMissing<P> = P extends undefined
  ? true
  : '~test' extends keyof P
    ? TestOf<P> extends { anyOf: infer Each extends List }
      ? AnyTakesMissing<Each>
      : false
    : false
type AnyTakesMissing<Each extends List> = Each extends readonly [infer P, ...infer More]
  ? TakesMissing<P> extends true
    ? true
    : Exclude<TakesMissing<P>, false> | AnyTakesMissing<More>
  : false | TakesMissing<Each[number]>

type Flattened<V> = { [K in keyof V]: V[K] } & {}
type Replaced<V, K, X> = { [P in keyof V]: P extends K ? X : V[P] } & {}

/** A copy would lose what a class hides, or what makes an array one. */
type IsCopyable<V> = V extends List ? false : Flattened<V> extends V ? true : false

/** `V` where key `K` holds `X`, and is as optional as it was. */
type WithField<V, K extends keyof V, X> =
  IsCopyable<V> extends true ? Replaced<V, K, X> : V & Replaced<Pick<V, K>, K, X>

/** `V` where the optional key `K` is there, and holds `X`. */
type WithPresentField<V, K extends keyof V, X> = [X] extends [never]
  ? never
  : [IsCopyable<V>, IsIndexKey<V, K>] extends [true, false]
    ? Flattened<Replaced<V, K, X> & { [P in K]: X }>
    : V & { [P in K]: X }

type IsIndexKey<V, K> = string extends keyof V
  ? K extends keyof DeclaredFields<V>
    ? false
    : true
  : false
type DeclaredFields<V> = { [K in keyof V as string extends K ? never : K]: V[K] }

type MayLack<V, K extends keyof V> =
  IsIndexKey<V, K> extends true ? true : Record<never, never> extends Pick<V, K> ? true : false

/** What an optional key holds if it is there. With exact optional properties, not `undefined`. */
type PresentField<V, K extends keyof V> =
  { [P in K]: undefined } extends Pick<V, K> ? V[K] : Exclude<V[K], undefined>

type FittingKey<V, K, P> = V extends unknown
  ? K extends keyof V
    ? MayLack<V, K> extends true
      ? true extends TakesMissing<P>
        ? IsIndexKey<V, K> extends true
          ? V
          : WithField<V, K, Fitting<PresentField<V, K>, P>>
        : WithPresentField<V, K, Fitting<PresentField<V, K>, P>>
      : IsAnything<P> extends true
        ? V
        : WithNarrowedField<V, K, Fitting<V[K], P>>
    : true extends TakesMissing<P>
      ? V
      : never
  : never

type WithNarrowedField<V, K extends keyof V, X> = [X] extends [never]
  ? never
  : IsUnchanged<V[K], X> extends true
    ? V
    : WithField<V, K, X>

/** `any` is assignable to whatever it was narrowed to. */
type IsUnchanged<Old, New> = unknown extends Old
  ? unknown extends New
    ? true
    : false
  : [Old] extends [New]
    ? true
    : false

/** A member for each of `X`. Narrowing one member again and again would nest too deeply. */
type WithEachField<V, K extends keyof V, X> = X extends unknown ? WithNarrowedField<V, K, X> : never
type WithEachPresentField<V, K extends keyof V, X> = X extends unknown
  ? WithPresentField<V, K, X>
  : never

type RemainingKey<V, K, P> = K extends keyof V
  ? IsIndexKey<V, K> extends true
    ? V
    : MayLack<V, K> extends true
      ?
          | WithEachPresentField<V, K, Remaining<PresentField<V, K>, P>>
          | (TakesMissing<P> extends true ? never : WithField<V, K, never>)
      : IsAnything<P> extends true
        ? never
        : WithRemainingField<V, K, Remaining<V[K], P>>
  : TakesMissing<P> extends true
    ? never
    : V
type WithRemainingField<V, K extends keyof V, X> = [X] extends [never]
  ? never
  : IsUnchanged<V[K], X> extends true
    ? V
    : WithEachField<V, K, X>

type FittingEntries<V, E> = E extends PatternEntry
  ? FittingEntries<FittingKey<V, E['key'], E['pattern']>, E['next']>
  : V

/** Parts that do not overlap: what fails at this key, and what passes it but fails at a later one. */
type RemainingEntries<V, E> = V extends unknown
  ? E extends PatternEntry
    ?
        | RemainingKey<V, E['key'], E['pattern']>
        | RemainingEntries<FittingKey<V, E['key'], E['pattern']>, E['next']>
    : never
  : never

/** Whether the pattern at some key takes nothing for sure, as a plain predicate does. */
type TakesNothing<V, E> = E extends PatternEntry
  ? KeepsAll<V, E['key'], E['pattern']> extends true
    ? true
    : TakesNothing<V, E['next']>
  : false
type KeepsAll<V, K, P> =
  IsAnything<P> extends true
    ? false
    : true extends TakesMissing<P>
      ? false
      : K extends keyof V
        ? IsUnchanged<V[K], Remaining<V[K], P>>
        : false

/** What `P` shows of a value that nothing was known about. */
type ShapeOfPattern<P> = Flattened<
  {
    -readonly [K in keyof P as true extends TakesMissing<P[K]> ? never : K]: Fitting<unknown, P[K]>
  } & {
    -readonly [K in keyof P as true extends TakesMissing<P[K]> ? K : never]?: Fitting<unknown, P[K]>
  }
>

/** The keys at which `P` has a string. */
type StringKeys<P> = { [K in keyof P]: [P[K]] extends [string] ? K : never }[keyof P]

/**
 * A type for members of `V` that `P` cannot touch: primitives, and objects with another tag. Most
 * members of a large union are such, and this sets each aside in one step.
 */
type Untouched<V, P, K = LastMember<StringKeys<P>>> =
  Primitive | (K extends keyof V & keyof P ? WithOtherTag<K, V[K], AsStringLiterals<P[K]>> : never)

/** Inference to a union takes `Tag` out of `Tags`, at no cost per member. */
type WithOtherTag<K extends PropertyKey, Tags, Tag> = [Tags] extends [Tag | infer Others]
  ? [Tag & AsStringLiterals<Others>] extends [never]
    ? { [P in K]: Others }
    : never
  : never
type AsStringLiterals<Tags> = [Tags] extends [infer Text extends string] ? `${Text}` : unknown

export type FittingObject<V, P> = unknown extends V
  ? ShapeOfPattern<P>
  : EachFittingObject<V, P, PatternEntries<P>, Untouched<V, P>>
type EachFittingObject<V, P, E, Skipped> = V extends Skipped
  ? never
  : [keyof V] extends [never]
    ? V & ShapeOfPattern<P>
    : FittingEntries<V, E>

export type RemainingObject<V, P> = unknown extends V
  ? V
  : EachRemainingObject<V, P, PatternEntries<P>, Untouched<V, P>>
type EachRemainingObject<V, P, E, Skipped> = V extends Skipped
  ? V
  : [keyof V] extends [never]
    ? [keyof P] extends [never]
      ? Exclude<V, object>
      : V
    : FittingEntries<V, E> extends never
      ? V
      : TakesNothing<V, E> extends true
        ? V
        : RemainingEntries<V, E>
