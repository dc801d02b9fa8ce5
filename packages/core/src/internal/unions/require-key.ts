// The errors for a union whose tag cannot be read. See docs/types.md#errors-on-this.

import type { Resolved } from '../generic-values/constraint.js'
import type { AbsentTagAdvice, AwaitAdviceOr, BareValueAdvice } from './advice.js'
import type { DefaultKeyOf } from './key.js'
import type { IsAlwaysTagged } from './members.js'
import type { KeyName, Nullish, Tag } from './tag.js'

/** `Then`, or if `Key` is `never`, a sentence that says why `Union` has no default key. */
export type RequireKey<Key, Then = unknown, Union = object> = [Key] extends [never]
  ? [Union] extends [Tag | Nullish]
    ? BareValueAdvice
    : AwaitAdviceOr<
        Union,
        [Union] extends [{ tag: Tag } | Nullish]
          ? "This union has more than tag and data: name its key, 'tag'"
          : "This union has no default discriminant (type or tag): name its key, such as 'kind'"
      >
  : Then

/** `RequireKey`, for a call that names no key. See docs/types.md#a-condition-that-always-holds. */
export type RequireDefaultKey<Value, Now> = [Now] extends [unknown]
  ? RequireKey<DefaultKeyOf<Value, Now>, unknown, Resolved<Value, Now>>
  : never

/**
 * `Then` if every value of `Union` has a tag under `Key`, and else a sentence that says why not.
 */
export type RequireAlwaysTagged<Union, Key extends KeyName, Then = unknown> = RequireKey<
  Key,
  IsAlwaysTagged<Union, Key> extends true ? Then : AbsentTagAdvice,
  Union
>
