// Which key holds a union's tag.

import type { Resolved } from '../generic-values/constraint.js'
import type { AbsentTagAdvice, AwaitAdviceOr, BareValueAdvice } from './advice.js'
import type { KeyName, Nullish, Tag } from './tag.js'

/** An index signature swallows the other names in `keyof`. Remapping visits them one by one. */
type WithoutIndexSignature<Union> = {
  [Name in keyof Union as string extends Name ? never : Name]: Union[Name]
}
type KeysBesideIndexSignature<Union> = string extends keyof Union
  ? keyof WithoutIndexSignature<Union>
  : never

// The result is a union, so that one property of a generic type does not leave the others
// unresolved.
type KeysAmongHolding<Union, Keys, Held> = {
  [Name in Keys & string]: Union[Name & keyof Union] extends Held ? Name : never
}[Keys & string]
type KeysHolding<Union, Held> =
  | KeysAmongHolding<Union, keyof Union, Held>
  | KeysAmongHolding<Union, KeysBesideIndexSignature<Union>, Held>

/**
 * The properties that hold a tag in every member of `Union`. Use it to type a key that your own
 * function passes on.
 *
 * @example
 * ```ts
 * import type { TagKey } from '@unions/core'
 *
 * const key: TagKey<PromiseSettledResult<Date>> = 'status'
 * ```
 */
export type TagKey<Union> = unknown extends Union ? string : string & KeysHolding<Union, Tag>

type AsNumber<Name> = Name extends `${infer Position extends number}` ? Position : never
type TuplePositions<Union, Keys> = [Union] extends [readonly unknown[]] ? AsNumber<Keys> : never

/** Stands where a key is expected, so that the error says why no key is accepted. */
interface KeyProblem<Message> {
  problem: Message
}

/** The keys that hold a tag wherever a value has one. */
type OptionalTagKey<Union> = KeysHolding<NonNullable<Union>, Tag | Nullish>

/**
 * The keys that a call may name for `Union`. If `MayLackTag` is `false`, every value must have a tag
 * there. An error lists the keys, and not this name. See
 * docs/types.md#a-condition-that-always-holds.
 */
export type KeyFor<Union, MayLackTag extends boolean = true> = [Union] extends [unknown]
  ? KeyName &
      (
        | TagKey<Union>
        | TuplePositions<
            NonNullable<Union>,
            MayLackTag extends true ? OptionalTagKey<Union> : TagKey<Union>
          >
        | OtherKey<Union, MayLackTag>
      )
  : never

type OtherKey<Union, MayLackTag> = unknown extends Union
  ? KeyName
  : [Union] extends [Tag | Nullish]
    ? string & KeyProblem<BareValueAdvice>
    : [OptionalTagKey<Union>] extends [never]
      ? string & KeyProblem<AwaitAdviceOr<Union, 'Not every member has a tag under this key'>>
      : MayLackTag extends true
        ? string & OptionalTagKey<Union>
        : [OptionalTagKey<Union>] extends [TagKey<Union>]
          ? never
          : string & KeyProblem<AbsentTagAdvice>

/** `keyof` a union gives the keys that all members share; this gives those that any has. */
export type KeyOfAnyMember<Union> = Union extends unknown ? keyof Union : never

/** What the members that declare `Key` hold there. */
type HeldBySome<Union, Key> = Union extends unknown ? Union[Key & keyof Union] : never

/**
 * Whether only some members declare `Key`, and hold a tag there. The others go to `[none]`, so they
 * must be objects.
 */
type IsKeyOfSome<Union, Key> = [Key] extends [keyof Union]
  ? false
  : [Union, Key, HeldBySome<Union, Key>] extends [object, KeyOfAnyMember<Union>, Tag | Nullish]
    ? true
    : false

/**
 * What `Key` may be in a call that takes values with no tag. A key that only some members declare is
 * let in once it is given, so that errors and the editor do not list every property.
 */
export type KeyArgument<Union, Key> = [Union] extends [unknown]
  ? KeyFor<Union> | ([IsKeyOfSome<NonNullable<Union>, Key>] extends [true] ? string : never)
  : never

/**
 * `Key`, if every member declares it for a tag, and none has the `Other` key to be read in its
 * place.
 */
type SoleKey<Union, Key extends string, Other> = Key extends keyof Union
  ? Union[Key] extends Tag | Nullish
    ? Other extends KeyOfAnyMember<Union>
      ? never
      : Key
    : never
  : never

/**
 * The key of a union, for types such as `TagOf` when you pass none. It is `'type'` if every member has
 * a `type`, and `'tag'` if every member has a `tag` and none has a `type`. Otherwise it is `never`. An
 * optional `type` counts if no member has a `tag`.
 *
 * A function reads `tag` unasked only if no member has anything but `tag` and `data`.
 *
 * @example
 * ```ts
 * import type { DefaultKey } from '@unions/core'
 *
 * const key: DefaultKey<{ type: 'on' } | { type: 'off' }> = 'type'
 * ```
 */
export type DefaultKey<Union> = [Union] extends [{ type: Tag } | Nullish]
  ? 'type'
  : SoleKey<NonNullable<Union>, 'tag', 'type'> | SoleKey<NonNullable<Union>, 'type', 'tag'>

/**
 * The key that a call may leave out. An undeclared `type` would be read in place of `tag`. That is
 * likely in a record with fields of its own, which may be spread from another, and not in a variant.
 */
export type ImpliedKey<Union, Key extends KeyName = DefaultKey<Union>> = Key extends 'tag'
  ? [Exclude<KeyOfAnyMember<NonNullable<Union>>, 'tag' | 'data' | symbol>] extends [never]
    ? Key
    : never
  : Key

/** `ImpliedKey`, whether or not `Value` is generic. See docs/types.md#a-condition-that-always-holds. */
export type DefaultKeyOf<Value, Now> = [Now] extends [unknown]
  ? ImpliedKey<Resolved<Value, Now>>
  : never
