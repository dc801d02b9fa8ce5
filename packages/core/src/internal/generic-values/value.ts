// A generic value is one such as `door: Value`, where `Value extends Door`. The compiler resolves
// no conditional type on it, but it does judge an assignment by its constraint. So the overloads
// for these values cannot list the tags, and test each name that they are given.

import type { TagOf } from '../../tag-of.js'
import type { CertainTags, PossibleTags } from '../unions/query.js'
import type { KeyName, LiteralOf, Nullish, Tag } from '../unions/tag.js'

/**
 * An object with one of the `Tags` under `Key`. Users' declarations do not show this name. See
 * docs/types.md#a-condition-that-always-holds.
 */
export type ObjectWithTag<Key extends KeyName, Tags = Tag> = [Key] extends [unknown]
  ? { [Name in Key]: Tags }
  : never

/** What the constraint of a generic value must be. */
export type GenericValue<Key extends KeyName> = ObjectWithTag<Key> | Nullish

/**
 * `Value`, from which the `Keys` of its constraint are inferred. See
 * docs/types.md#a-branch-that-is-never-taken.
 */
export type WithKeysInferred<Value, Keys extends PropertyKey> = Value &
  ([Keys] extends [PropertyKey] ? unknown : Record<Keys, unknown>)

/** `DefaultKey`, from those keys. */
export type DefaultKeyAmong<Keys> = 'type' extends Keys ? 'type' : 'tag'

/** `FoundMembers`, for a generic value. Users' declarations do not show this name either. */
export type GenericFound<Value, Key extends KeyName, Query> = [Key] extends [unknown]
  ? Value & ObjectWithTag<Key, PossibleTags<Query> | LiteralOf<PossibleTags<Query>>>
  : never

/** `OtherMembers`, for a generic value. */
export type GenericOthers<Value, Key extends KeyName, Query> = Exclude<
  Value,
  ObjectWithTag<Key, LiteralOf<CertainTags<Query>>>
>

/** `TagQuery`, for a generic value. The compiler cannot see that a `TagOf<Value>` is a `Tag`. */
export type GenericQuery<Value> = Tag | TagOf<Value> | readonly (Tag | TagOf<Value>)[]
