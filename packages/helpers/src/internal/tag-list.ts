// The checks of `listTags`. None is recursive, so a list may be of any length.
import type { Tag } from '@unions/core'
import type {
  CertainTags,
  KeyName,
  LiteralOf,
  MissingCase,
  NameOf,
  NoSuchTag,
  RequireKey,
  TagsIn,
} from '@unions/core/internal'

/** The tags of a union of objects, or the values of a bare one. Neither includes `null`. */
type TagsToList<Union, Key extends KeyName> = [NonNullable<Union>] extends [Tag]
  ? Exclude<Union, null | undefined>
  : TagsIn<Union, Key>

/**
 * The constraint of the list. For a list that does not meet it, the compiler uses the constraint as
 * the list's type. `NoSuchTag` lets `RequireCompleteList` see that, as the type is then no array.
 */
export type TagList<Union, Key extends KeyName> =
  readonly TagsToList<Union, Key>[] | NoSuchTag<never>

/** A name under which `1` and `'1'` differ. */
type DistinctName<Tags> = Tags extends string ? `'${NameOf<Tags>}'` : NameOf<Tags>

/** Where each tag is: `['a', 'b', 'a']` gives `{ "'a'": '0' | '2'; "'b'": '1' }`. */
type PositionsByName<List> = {
  [Position in keyof List & `${number}` as DistinctName<List[Position]>]: Position
} & Record<string, unknown>

type RepeatedTags<
  List extends readonly unknown[],
  Positions extends Record<string, unknown> = PositionsByName<List>,
> = {
  [Position in keyof List]: Positions[DistinctName<List[Position]>] extends Position
    ? never
    : List[Position]
}[number]

/** The error for a repeated tag. `MissingCase` says why it has a `symbol`. */
type ListedTwice<Tags> = Tags | symbol

type RequireEachTagOnce<
  Tags,
  List extends readonly unknown[],
  Missing = Exclude<Tags, LiteralOf<CertainTags<List>>>,
> = [Missing] extends [never]
  ? [RepeatedTags<List>] extends [never]
    ? unknown
    : ListedTwice<RepeatedTags<List>>
  : MissingCase<Missing>

/**
 * Requires each tag once in `List`. See docs/types.md#errors-on-this. A word that is no tag is most
 * often the missing one misspelt, so that list is left for the compiler to report.
 */
export type RequireCompleteList<Union, Key extends KeyName, List> = [List] extends [
  readonly unknown[],
]
  ? RequireEachTagOnce<TagsToList<Union, Key>, List>
  : [NonNullable<Union>] extends [Tag]
    ? unknown
    : RequireKey<Key, unknown, Union>
