// `Fit` and `Left` for an object pattern. It is taken key by key, and a member is split only along
// the keys that it names.

import type { List, Primitive } from '../kinds.js'
import type { OneOf } from '../last-member.js'
import type { IsAnything, TestOf } from './matchers.js'
import type { Fit, Left } from './narrow.js'

/** A pattern's keys as a linked list, which is cheaper to walk than a tuple. */
interface Entry {
  key: PropertyKey
  pattern: unknown
  next: unknown
}
type Entries<P, Keys = keyof P, K = OneOf<Keys>> = [Keys] extends [never]
  ? null
  : { key: K; pattern: P[K & keyof P]; next: Entries<P, Exclude<Keys, K>> }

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

type Flat<V> = { [K in keyof V]: V[K] } & {}
type Replaced<V, K, X> = { [P in keyof V]: P extends K ? X : V[P] } & {}

/** A copy would lose what a class hides, or what makes an array one. */
type IsCopyable<V> = V extends List ? false : Flat<V> extends V ? true : false

/** `V` where key `K` holds `X`, and is as optional as it was. */
type With<V, K extends keyof V, X> =
  IsCopyable<V> extends true ? Replaced<V, K, X> : V & Replaced<Pick<V, K>, K, X>

/** `V` where the optional key `K` is there, and holds `X`. */
type WithPresent<V, K extends keyof V, X> = [X] extends [never]
  ? never
  : [IsCopyable<V>, IsIndex<V, K>] extends [true, false]
    ? Flat<Replaced<V, K, X> & { [P in K]: X }>
    : V & { [P in K]: X }

type IsIndex<V, K> = string extends keyof V ? (K extends keyof Declared<V> ? false : true) : false
type Declared<V> = { [K in keyof V as string extends K ? never : K]: V[K] }

type MayLack<V, K extends keyof V> =
  IsIndex<V, K> extends true ? true : Record<never, never> extends Pick<V, K> ? true : false

/** What an optional key holds if it is there. With exact optional properties, not `undefined`. */
type Present<V, K extends keyof V> =
  { [P in K]: undefined } extends Pick<V, K> ? V[K] : Exclude<V[K], undefined>

type FitKey<V, K, P> = V extends unknown
  ? K extends keyof V
    ? MayLack<V, K> extends true
      ? true extends TakesMissing<P>
        ? IsIndex<V, K> extends true
          ? V
          : With<V, K, Fit<Present<V, K>, P>>
        : WithPresent<V, K, Fit<Present<V, K>, P>>
      : IsAnything<P> extends true
        ? V
        : Narrowed<V, K, Fit<V[K], P>>
    : true extends TakesMissing<P>
      ? V
      : never
  : never

type Narrowed<V, K extends keyof V, X> = [X] extends [never]
  ? never
  : Same<V[K], X> extends true
    ? V
    : With<V, K, X>

/** `any` is assignable to whatever it was narrowed to. */
type Same<Old, New> = unknown extends Old
  ? unknown extends New
    ? true
    : false
  : [Old] extends [New]
    ? true
    : false

/** A member for each of `X`. Narrowing one member again and again would nest too deeply. */
type EachWith<V, K extends keyof V, X> = X extends unknown ? Narrowed<V, K, X> : never
type EachPresent<V, K extends keyof V, X> = X extends unknown ? WithPresent<V, K, X> : never

type LeftKey<V, K, P> = K extends keyof V
  ? IsIndex<V, K> extends true
    ? V
    : MayLack<V, K> extends true
      ?
          | EachPresent<V, K, Left<Present<V, K>, P>>
          | (TakesMissing<P> extends true ? never : With<V, K, never>)
      : IsAnything<P> extends true
        ? never
        : Unless<V, K, Left<V[K], P>>
  : TakesMissing<P> extends true
    ? never
    : V
type Unless<V, K extends keyof V, X> = [X] extends [never]
  ? never
  : Same<V[K], X> extends true
    ? V
    : EachWith<V, K, X>

type FitEntries<V, E> = E extends Entry
  ? FitEntries<FitKey<V, E['key'], E['pattern']>, E['next']>
  : V

/** Parts that do not overlap: what fails at this key, and what passes it but fails at a later one. */
type LeftEntries<V, E> = V extends unknown
  ? E extends Entry
    ? LeftKey<V, E['key'], E['pattern']> | LeftEntries<FitKey<V, E['key'], E['pattern']>, E['next']>
    : never
  : never

/** Whether the pattern at some key takes nothing for sure, as a plain predicate does. */
type TakesNothing<V, E> = E extends Entry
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
        ? Same<V[K], Left<V[K], P>>
        : false

/** What `P` shows of a value that nothing was known about. */
type Shape<P> = Flat<
  {
    -readonly [K in keyof P as true extends TakesMissing<P[K]> ? never : K]: Fit<unknown, P[K]>
  } & {
    -readonly [K in keyof P as true extends TakesMissing<P[K]> ? K : never]?: Fit<unknown, P[K]>
  }
>

/** The keys at which `P` has a string. */
type StringKeys<P> = { [K in keyof P]: [P[K]] extends [string] ? K : never }[keyof P]

/**
 * A type for members of `V` that `P` cannot touch: primitives, and objects with another tag. Most
 * members of a large union are such, and this sets each aside in one step.
 */
type Untouched<V, P, K = OneOf<StringKeys<P>>> =
  Primitive | (K extends keyof V & keyof P ? OtherTag<K, V[K], Spelt<P[K]>> : never)

/** Inference to a union takes `Tag` out of `Tags`, at no cost per member. */
type OtherTag<K extends PropertyKey, Tags, Tag> = [Tags] extends [Tag | infer Others]
  ? [Tag & Spelt<Others>] extends [never]
    ? { [P in K]: Others }
    : never
  : never
type Spelt<Tags> = [Tags] extends [infer Text extends string] ? `${Text}` : unknown

export type FitObject<V, P> = unknown extends V
  ? Shape<P>
  : FitObjects<V, P, Entries<P>, Untouched<V, P>>
type FitObjects<V, P, E, Skipped> = V extends Skipped
  ? never
  : [keyof V] extends [never]
    ? V & Shape<P>
    : FitEntries<V, E>

export type LeftObject<V, P> = unknown extends V
  ? V
  : LeftObjects<V, P, Entries<P>, Untouched<V, P>>
type LeftObjects<V, P, E, Skipped> = V extends Skipped
  ? V
  : [keyof V] extends [never]
    ? [keyof P] extends [never]
      ? Exclude<V, object>
      : V
    : FitEntries<V, E> extends never
      ? V
      : TakesNothing<V, E> extends true
        ? V
        : LeftEntries<V, E>
