// Which key holds a union's tag.

import type { Nullish } from '../../none.js'
import type { IsAlwaysTagged } from './members.js'
import type { Tag } from './tag.js'

/**
 * The name of a discriminant: a property, or a position in a tuple.
 *
 * @example
 * ```ts
 * const keys: Key[] = ['kind', 0]
 * ```
 */
export type KeyName = string | number

/** An index signature swallows the other names in `keyof`. Remapping visits them one by one. */
type WithoutIndexSignature<U> = { [P in keyof U as string extends P ? never : P]: U[P] }
type KeysBesideIndexSignature<U> = string extends keyof U ? keyof WithoutIndexSignature<U> : never

// A union, so that a key whose type is generic cannot hold up the check of another.
type NamesHolding<U, Names, T> = {
  [P in Names & string]: U[P & keyof U] extends T ? P : never
}[Names & string]
type KeysHolding<U, T> =
  NamesHolding<U, keyof U, T> | NamesHolding<U, KeysBesideIndexSignature<U>, T>

/**
 * The keys that can tell `U` apart: those that hold a tag in every member.
 *
 * @example
 * ```ts
 * const key: TagKey<PromiseSettledResult<Date>> = 'status'
 * ```
 */
export type TagKey<U> = unknown extends U ? string : string & KeysHolding<U, Tag>

type AsNumber<Name> = Name extends `${infer At extends number}` ? At : never
type TuplePositions<U, Names> = [U] extends [readonly unknown[]] ? AsNumber<Names> : never

/**
 * A check on a generic value stays unresolved, and the error prints it with its type arguments. So
 * each check takes this advice as its last one.
 */
export type WidenAdvice = 'The value is generic: widen it to its union first'

/** Stands where a key is expected, to say in the error why none will do. */
export interface KeyProblem<Message> {
  problem: Message
}

/** The keys that hold a tag wherever a value has one. */
type OptionalTagKey<U> = KeysHolding<NonNullable<U>, Tag | Nullish>

/**
 * The keys that a call may name for `U`. If `Absent` is `false`, every value must have a tag there.
 *
 * @example
 * ```ts
 * const key: KeyFor<{ case: 'text' } | { case?: undefined }> = 'case'
 * ```
 */
// The condition always holds. It makes an error list the keys, and not this name.
export type KeyFor<U, Absent extends boolean = true, _IfGeneric = WidenAdvice> = [U] extends [
  unknown,
]
  ? KeyName &
      (
        | TagKey<U>
        | TuplePositions<NonNullable<U>, Absent extends true ? OptionalTagKey<U> : TagKey<U>>
        | OtherKey<U, Absent>
      )
  : never

type OtherKey<U, Absent> = unknown extends U
  ? KeyName
  : [U] extends [Tag | Nullish]
    ? string & KeyProblem<BareValueAdvice>
    : Absent extends true
      ? string & OptionalTagKey<U>
      : [OptionalTagKey<U>] extends [TagKey<U>]
        ? never
        : string & KeyProblem<AbsentTagAdvice>

/** `keyof` a union gives the keys that all members share; this gives those that any has. */
type KeyOfAnyMember<U> = U extends unknown ? keyof U : never

/** `K`, if every member declares it for a tag, and none has an `Other` to be read in its place. */
type SoleKey<U, K extends string, Other> = K extends keyof U
  ? U[K] extends Tag | Nullish
    ? Other extends KeyOfAnyMember<U>
      ? never
      : K
    : never
  : never

/**
 * The key that is read when none is named: `type` if every member has one, else `tag` if no member
 * has a `type`, else `never`. An optional `type` counts if no member has a `tag`.
 *
 * @example
 * ```ts
 * const key: DefaultKey<{ type: 'on' } | { type: 'off' }> = 'type'
 * ```
 */
export type DefaultKey<U> = [U] extends [{ type: Tag } | Nullish]
  ? 'type'
  : SoleKey<NonNullable<U>, 'tag', 'type'> | SoleKey<NonNullable<U>, 'type', 'tag'>

type BareValueAdvice = 'This value is itself a tag, and has no key: use whenValue, or ==='
type AbsentTagAdvice =
  'A value here may be null or undefined, or lack its tag: rule that out first, or use when with [none]'

/**
 * A `this` type that is `Then` if there is a key `K`, and else says why `U` has none. An error on
 * `this` prints none of the arguments' types, so it stays short however large the union is.
 *
 * @example
 * ```ts
 * declare function log<U>(this: Keyed<DefaultKey<U>, unknown, U>, value: U): void
 * ```
 */
export type RequireKey<K, Then = unknown, U = object, _IfGeneric = WidenAdvice> = [K] extends [
  never,
]
  ? [U] extends [Tag | Nullish]
    ? BareValueAdvice
    : "This union has no default discriminant (type or tag): name its key, such as 'kind'"
  : Then

/**
 * A `this` type that is `Then` if every value of `U` has a tag under `K`, and else says why not.
 *
 * @example
 * ```ts
 * declare function group<U>(this: AlwaysTagged<U, DefaultKey<U>>, values: U[]): void
 * ```
 */
export type RequireTag<U, K extends KeyName, Then = unknown, _IfGeneric = WidenAdvice> = RequireKey<
  K,
  IsAlwaysTagged<U, K> extends true ? Then : AbsentTagAdvice,
  U
>
