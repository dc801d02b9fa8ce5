// What a search for one tag, or for an array of them, may ask and can find.

import type { TagOf } from '../../tag-of.js'
import type { UnnamedMembers } from '../tables/names.js'
import type { KeyName } from './key.js'
import type { CandidateMembers, IsIndexed } from './lookup.js'
import type { MembersWithoutTag, MembersWithTag, TaggedMembers, TagsIn } from './members.js'
import type { IsOpenEnded, LiteralOf, NameOf, Tag } from './tag.js'

/** Literals are plain already, and one comparison of the whole union shows that. */
type WithLiterals<T> = [NameOf<T>] extends [T] ? T : T | LiteralOf<T>

/** The tags of `U`, as they are declared and as plain literals. */
export type TagOrLiteral<U, K extends KeyName> = TagOf<U, K> | WithLiterals<TagsIn<U, K>>

/**
 * What a function can be asked to look for: one tag of `U`, or an array of them.
 *
 * @example
 * ```ts
 * const wanted: Wanted<{ type: 'on' } | { type: 'off' }, 'type'> = ['on', 'off']
 * ```
 */
// The condition always holds. It makes an error list the tags, and not this name.
export type TagQuery<U, K extends KeyName> = [U] extends [unknown]
  ? (Tag & TagOrLiteral<U, K>) | readonly (Tag & TagOrLiteral<U, K>)[]
  : never

/**
 * The tags that `W` may hold.
 *
 * @example
 * ```ts
 * const tag: Possible<('on' | 'off')[]> = 'on'
 * ```
 */
export type PossibleTags<W> = W extends readonly (infer T)[] ? T : W

/** `T` if it is one literal. A variable of type `'a' | 'b'` or `string` is sure to be neither. */
type IfOneLiteral<T, All = T> = T extends unknown
  ? [All] extends [T]
    ? IsOpenEnded<LiteralOf<T>> extends true
      ? never
      : T
    : never
  : never

/**
 * The tags that `W` is sure to hold. An array that is no tuple may be empty.
 *
 * @example
 * ```ts
 * const tag: Certain<['on', 'off' | 'dim']> = 'on'
 * ```
 */
export type CertainTags<W> = EachCertainTag<W, W>
type EachCertainTag<W, All> = W extends readonly unknown[]
  ? [All] extends [W]
    ? number extends W['length']
      ? never
      : { [I in keyof W]: IfOneLiteral<W[I]> }[number]
    : never
  : IfOneLiteral<W, All>

/**
 * The members of `U` that a search for `W` can find.
 *
 * @example
 * ```ts
 * const found: Found<{ type: 'on' } | { type: 'off' }, 'type', ['on']> = { type: 'on' }
 * ```
 */
export type FoundMembers<U, K extends KeyName, W> = MembersWithTag<
  CandidateMembers<TaggedMembers<U, K>, K, PossibleTags<W>>,
  PossibleTags<W>,
  K
>

/**
 * The members of `U` that a search for `W` can leave behind. Only tags that `W` is sure to hold are
 * ruled out.
 *
 * @example
 * ```ts
 * const left: NotFound<{ type: 'on' } | { type: 'off' }, 'type', ['on']> = { type: 'off' }
 * ```
 */
export type OtherMembers<U, K extends KeyName, W> =
  IsNamedExactly<U, K, CertainTags<W>> extends true
    ? UnnamedMembers<U, K, NameOf<CertainTags<W>>>
    : MembersWithoutTag<U, CertainTags<W>, K>

/** Whether the index can stand in for `===`, which tells `1` from `'1'`. */
type IsNamedExactly<U, K extends KeyName, T> = [U] extends [{ [P in K]: string }]
  ? [T] extends [string]
    ? IsIndexed<U, K>
    : false
  : [U] extends [{ [P in K]: number }]
    ? [T] extends [number]
      ? IsIndexed<U, K>
      : false
    : false
