// Which key holds a union's tag.

import type { IsAlwaysTagged } from './members.js'
import type { KeyName, Nullish, Tag } from './tag.js'

/** An index signature swallows the other names in `keyof`. Remapping visits them one by one. */
type WithoutIndexSignature<Union> = {
  [Name in keyof Union as string extends Name ? never : Name]: Union[Name]
}
type KeysBesideIndexSignature<Union> = string extends keyof Union
  ? keyof WithoutIndexSignature<Union>
  : never

// A union, so that a key whose type is generic cannot hold up the check of another.
type NamesHolding<Union, Names, Held> = {
  [Name in Names & string]: Union[Name & keyof Union] extends Held ? Name : never
}[Names & string]
type KeysHolding<Union, Held> =
  | NamesHolding<Union, keyof Union, Held>
  | NamesHolding<Union, KeysBesideIndexSignature<Union>, Held>

/**
 * The keys that can tell `Union` apart: those that hold a tag in every member.
 *
 * @example
 * ```ts
 * const key: TagKey<PromiseSettledResult<Date>> = 'status'
 * ```
 */
export type TagKey<Union> = unknown extends Union ? string : string & KeysHolding<Union, Tag>

type AsNumber<Name> = Name extends `${infer At extends number}` ? At : never
type TuplePositions<Union, Names> = [Union] extends [readonly unknown[]] ? AsNumber<Names> : never

/**
 * A check on a generic value stays unresolved, and the error prints it with its type arguments. So
 * each check takes this advice as its last one.
 */
export type WidenAdvice = 'The value is generic: widen it to its union first'

/** Stands where a key is expected, to say in the error why none will do. */
interface KeyProblem<Message> {
  problem: Message
}

/** The keys that hold a tag wherever a value has one. */
type OptionalTagKey<Union> = KeysHolding<NonNullable<Union>, Tag | Nullish>

/**
 * The keys that a call may name for `Union`. If `Absent` is `false`, every value must have a tag there.
 *
 * @example
 * ```ts
 * const key: KeyFor<{ case: 'text' } | { case?: undefined }> = 'case'
 * ```
 */
// The condition always holds. It makes an error list the keys, and not this name.
export type KeyFor<Union, Absent extends boolean = true, _IfGeneric = WidenAdvice> = [
  Union,
] extends [unknown]
  ? KeyName &
      (
        | TagKey<Union>
        | TuplePositions<
            NonNullable<Union>,
            Absent extends true ? OptionalTagKey<Union> : TagKey<Union>
          >
        | OtherKey<Union, Absent>
      )
  : never

type OtherKey<Union, Absent> = unknown extends Union
  ? KeyName
  : [Union] extends [Tag | Nullish]
    ? string & KeyProblem<BareValueAdvice>
    : Absent extends true
      ? string & OptionalTagKey<Union>
      : [OptionalTagKey<Union>] extends [TagKey<Union>]
        ? never
        : string & KeyProblem<AbsentTagAdvice>

/** `keyof` a union gives the keys that all members share; this gives those that any has. */
type KeyOfAnyMember<Union> = Union extends unknown ? keyof Union : never

/** `Key`, if every member declares it for a tag, and none has an `Other` to be read in its place. */
type SoleKey<Union, Key extends string, Other> = Key extends keyof Union
  ? Union[Key] extends Tag | Nullish
    ? Other extends KeyOfAnyMember<Union>
      ? never
      : Key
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
export type DefaultKey<Union> = [Union] extends [{ type: Tag } | Nullish]
  ? 'type'
  : SoleKey<NonNullable<Union>, 'tag', 'type'> | SoleKey<NonNullable<Union>, 'type', 'tag'>

type BareValueAdvice = 'This value is itself a tag, and has no key: use whenValue, or ==='
type AbsentTagAdvice =
  'A value here may be null or undefined, or lack its tag: rule that out first, or use when with [none]'

/**
 * A `this` type that is `Then` if there is a key `Key`, and else says why `Union` has none. An error on
 * `this` prints none of the arguments' types, so it stays short however large the union is.
 *
 * @example
 * ```ts
 * declare function log<U>(this: Keyed<DefaultKey<U>, unknown, U>, value: U): void
 * ```
 */
export type RequireKey<Key, Then = unknown, Union = object, _IfGeneric = WidenAdvice> = [
  Key,
] extends [never]
  ? [Union] extends [Tag | Nullish]
    ? BareValueAdvice
    : "This union has no default discriminant (type or tag): name its key, such as 'kind'"
  : Then

/**
 * A `this` type that is `Then` if every value of `Union` has a tag under `Key`, and else says why not.
 *
 * @example
 * ```ts
 * declare function group<U>(this: AlwaysTagged<U, DefaultKey<U>>, values: U[]): void
 * ```
 */
export type RequireTag<
  Union,
  Key extends KeyName,
  Then = unknown,
  _IfGeneric = WidenAdvice,
> = RequireKey<Key, IsAlwaysTagged<Union, Key> extends true ? Then : AbsentTagAdvice, Union>
