import type { WidenAdvice } from '../unions/advice.js'
import type { KeyFor } from '../unions/key.js'
import type { IsAlwaysTagged, TagsIn } from '../unions/members.js'
import type { KeyName, Tag } from '../unions/tag.js'
import type {
  AllNamesAreTags,
  AllTagsAreNamed,
  NoneSymbol,
  TagNames,
  UnnamedTags,
} from './names.js'

/**
 * The type that the compiler names when a case is missing. A union keeps its name in an error, and
 * one of primitives adds no lines of detail.
 *
 * @example
 * ```ts
 * declare function visit(this: MissingCase<'off'>): void
 * ```
 */
export type MissingCase<Tags> = Tags | symbol

/**
 * A `this` type that lets a call compile only if names `Names` cover `Union`. A stray name is left for
 * `CheckedTable` to report, as it is most often the missing one misspelt.
 *
 * @example
 * ```ts
 * type Light = { type: 'on' } | { type: 'off' }
 * declare function visit<N extends string>(this: Exhaustive<Light, 'type', N>, ...names: N[]): void
 * ```
 */
export type RequireEveryCase<Union, Key extends KeyName, Names, _IfGeneric = WidenAdvice> =
  unknown extends RequireNoneHandler<Union, Key, Names>
    ? RequireEveryTag<TagsIn<Union, Key>, Names>
    : AddNoneAdvice

/** `RequireEveryCase`, for the tags `Tags` alone. */
export type RequireEveryTag<Tags, Names> = '_' extends Names
  ? unknown
  : [AllTagsAreNamed<Tags, Names>, AllNamesAreTags<Tags, Names>] extends [false, true]
    ? MissingCase<UnnamedTags<Tags, TagNames<Names>>>
    : unknown

/**
 * A `this` type that is `Then`, unless `Union` has values with no tag and names `Names` lack `none`.
 *
 * @example
 * ```ts
 * declare function visit<N>(this: HandlesNone<{ type: 'on' } | null, 'type', N>, name: N): void
 * ```
 */
export type RequireNoneHandler<
  Union,
  Key extends KeyName,
  Names,
  Then = unknown,
  _IfGeneric = WidenAdvice,
> =
  IsAlwaysTagged<Union, Key> extends true
    ? Then
    : NoneSymbol extends Names
      ? Then
      : [Key] extends [never]
        ? Then
        : [Key] extends [keyof NonNullable<Union>]
          ? AddNoneAdvice
          : Then

export type AddNoneAdvice =
  'The value may be null or undefined, or lack its tag: add a [none] handler'

/** A `this` type that is `Then` if `Union` has a `tag`, and else says what to use. */
export type RequireTagAndData<Union, Then, _IfGeneric = WidenAdvice> = [Union] extends [
  { tag: Tag },
]
  ? Then
  : 'tag' extends KeyFor<Union>
    ? Then
    : 'match takes { tag, data }: use when for another union, and use whenValue for a bare value'
