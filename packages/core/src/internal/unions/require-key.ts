import type { AbsentTagAdvice, BareValueAdvice, WidenAdvice } from './advice.js'
import type { IsAlwaysTagged } from './members.js'
import type { KeyName, Nullish, Tag } from './tag.js'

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
