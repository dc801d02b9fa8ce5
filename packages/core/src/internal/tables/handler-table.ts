// What a handler table may hold. `check.ts` has what it must hold, and `outcome.ts` what it returns.
//
// A function that takes a table infers three things:
//   N  the names it gives. They are known before any handler is typed, so they can narrow `_`.
//   H  the table itself, for its handlers' return types.
//   R  the return type that the call's context expects, which is passed on to the handlers.

import type { NoneSymbol, none } from '../../none.js'
import type { TagOf } from '../../tag-of.js'
import type { HasData } from '../../venum.js'
import type { KeyName } from '../unions/key.js'
import type { IsIndexed, MemberIndex } from '../unions/lookup.js'
import type {
  IsAlwaysTagged,
  OneMemberPerTag,
  TaggedMembers,
  TagsIn,
  UntaggedMembers,
} from '../unions/members.js'
import type { IsOpenEnded, Minus, NameOf } from '../unions/tag.js'
import type { NameOfEach, OneOfMarker, TagNames, UnhandledMembers } from './names.js'

/** What a handler gets and returns: payload to `R`, variant to `R`, or variant to its own type. */
export type HandlerStyle = 'data' | 'variant' | 'same'

/**
 * Named, so that what the handler gets is worked out once and not at each use of it. An alias would
 * have its arguments worked out a second time, for its name.
 */
interface HandlerOf<V, R> {
  // biome-ignore lint/style/useShorthandFunctionType: see above
  (variant: V): R
}
type StyledHandler<V, R, S extends HandlerStyle> = S extends 'same'
  ? HandlerOf<V, V>
  : HandlerOf<V, R>

/** The members that a handler called `Name` would get. */
type MembersAnswering<U, K extends KeyName, Name> = U extends unknown
  ? Name extends NameOfEach<TagOf<U, K>>
    ? U
    : never
  : never

/** Members `V`, which all carry tag `T`, narrowed to it if one carries others too. */
type NarrowedToTag<V extends { [P in K]: unknown }, K extends KeyName, T> = V[K] extends T
  ? V
  : MembersAnswering<OneMemberPerTag<V, K>, K, NameOf<T>>

/** A handler for each string or number tag that is `Listed`. */
type HandlersByTag<
  I extends Record<PropertyKey, { [P in K]: unknown }>,
  K extends KeyName,
  Listed extends PropertyKey,
  R,
  S extends HandlerStyle,
> = S extends 'data'
  ? { [T in Listed]?: HandlerOf<(I[T] & HasData)['data'], R> }
  : S extends 'same'
    ? { [T in Listed]?: StyledHandler<NarrowedToTag<I[T], K, T>, R, S> }
    : { [T in Listed]?: HandlerOf<NarrowedToTag<I[T], K, T>, R> }

/** A handler for each name, where the tags are open or hold a boolean. */
type HandlersByName<U, K extends KeyName, Names extends string, R, S extends HandlerStyle> = {
  [P in Names]?: S extends 'data'
    ? HandlerOf<(MembersAnswering<U, K, P> & HasData)['data'], R>
    : StyledHandler<MembersAnswering<OneMemberPerTag<U, K>, K, P>, R, S>
}

/** Every object inherits these. Unless the table gives one, it must not be taken for a handler. */
// biome-ignore lint/complexity/noBannedTypes: its keys are what is wanted
type InheritedNames<N> = Minus<keyof Object, N>
type ReservedAmong<T> = T & ('_' | InheritedNames<never>)

/** The tags `T` that a table with names `N` can have a handler for. */
export type OfferedTags<T, N> = ([ReservedAmong<T>] extends [never]
  ? T
  : Exclude<T, '_' | InheritedNames<N>>) &
  PropertyKey

/** The names for tags `T` that no index holds: those that can be listed, and those given that fit a tag. */
export type OfferedNames<T, N> = (
  | OfferedTags<ListableNames<NameOfEach<T>>, N>
  | Extract<TagNames<N>, NameOfEach<T>>
) &
  string
type ListableNames<Name> = Name extends unknown
  ? IsOpenEnded<Name> extends true
    ? never
    : Name
  : never

/** The `unknown` branch stops the compiler from trying the generic form on every handler. */
type TagHandlers<U, K extends KeyName, N, R, S extends HandlerStyle> = [U] extends [never]
  ? unknown
  : IsIndexed<U, K> extends true
    ? HandlersByTag<MemberIndex<U, K>, K, OfferedTags<TagsIn<U, K>, N>, R, S>
    : HandlersByName<U, K, OfferedNames<TagsIn<U, K>, N>, R, S>

/** A `oneOf`'s own entry. It is there only if it is given, so that an editor does not offer it. */
type OneOfMarkerEntry<N, R> = OneOfMarker extends N
  ? { '(oneOf)'?: (variant: never) => R }
  : unknown

/**
 * The handlers that a table with names `N` may hold, each returning `R`. The last parameter says
 * what they get: the `'variant'`, its `'data'`, or the variant, to return the `'same'` type.
 *
 * @example
 * ```ts
 * const table: Table<{ type: 'on' } | { type: 'off' }, 'type', 'on', string> = {
 *   on: (on) => on.type,
 *   _: (off) => off.type,
 * }
 * ```
 */
export type HandlerTable<
  U,
  K extends KeyName,
  N,
  R,
  S extends HandlerStyle = 'variant',
> = TagHandlers<TaggedMembers<U, K>, K, N, R, S> &
  OneOfMarkerEntry<N, S extends 'same' ? U : R> & {
    _?: StyledHandler<UnhandledMembers<U, K, N>, R, S>
    [none]?: StyledHandler<UntaggedMembers<U, K>, R, S>
  }

type AllTagHandlers<U, K extends KeyName, R, S extends HandlerStyle> = TagHandlers<
  TaggedMembers<U, K>,
  K,
  NameOfEach<TagsIn<U, K>>,
  R,
  S
>

/**
 * A table that needs no inference to be checked: it has every tag, or a `_` that takes any member.
 *
 * @example
 * ```ts
 * const table: Complete<{ type: 'on' } | { type: 'off' }, 'type', number> = { on: () => 1, _: () => 0 }
 * ```
 */
export type CompleteTable<U, K extends KeyName, R, S extends HandlerStyle = 'variant'> = (
  | (IsOpenEnded<NameOfEach<TagsIn<U, K>>> extends true
      ? never
      : Required<AllTagHandlers<U, K, R, S>>)
  | (AllTagHandlers<U, K, R, S> & { _: (variant: TaggedMembers<U, K>) => R })
) &
  (IsAlwaysTagged<U, K> extends true
    ? unknown
    : { [P in NoneSymbol]: (value: UntaggedMembers<U, K>) => R })
