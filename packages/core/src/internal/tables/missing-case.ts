// Where a missing case becomes a compile error. A function declares one of these as its `this`
// type. For a complete table that is `unknown`. Otherwise the call's `this` is not assignable to
// it, and the error prints its name. See docs/types.md#errors-on-this.

import type { AwaitAdviceOr, GenericTableAdvice } from '../unions/advice.js'
import type { KeyFor, KeyOfAnyMember } from '../unions/key.js'
import type { IsAlwaysTagged, TagsIn } from '../unions/members.js'
import type { RequireKey } from '../unions/require-key.js'
import type { IsOpenEnded, KeyName, Tag, UnnamedTags } from '../unions/tag.js'
import type {
  AllNamesAreTags,
  AllTagsAreNamed,
  NameOfEach,
  NamesWithSureFallback,
  NoneSymbol,
  TagNames,
} from './names.js'

/**
 * What the error names, as in `MissingCase<"ajar">`. The `symbol` makes it a union even for one
 * tag: a union keeps its name in an error, and one of primitives adds no lines of detail.
 */
export type MissingCase<Tags> = Tags | symbol

/** `MissingCase`, unless no list of handlers would do. */
export type MissingCaseOrAdvice<Tags> =
  IsOpenEnded<NameOfEach<Tags>> extends true ? AddFallbackAdvice : MissingCase<Tags>
type AddFallbackAdvice = 'These tags cannot all be listed, even by a computed name: add a _ handler'

/**
 * Requires a handler for every value of `Union`: each tag or `_`, and `[none]` if it may have no
 * tag.
 */
export type RequireEveryCase<
  Union,
  Key extends KeyName,
  Names,
  Table,
  _IfGeneric = GenericTableAdvice,
> =
  unknown extends RequireNoneHandler<Union, Key, Names>
    ? RequireEveryTag<TagsIn<Union, Key>, NamesWithSureFallback<Names, Table>>
    : RequireNoneHandler<Union, Key, Names>

/**
 * Requires a handler for each of the `Tags`, or `_`. If a name is no tag it is most often the
 * missing one misspelt, so that table is left for `CheckedTable` to report.
 */
export type RequireEveryTag<Tags, Names> = '_' extends Names
  ? unknown
  : IsOpenEnded<NameOfEach<Tags>> extends true
    ? AddFallbackAdvice
    : [AllTagsAreNamed<Tags, Names>, AllNamesAreTags<Tags, Names>] extends [false, true]
      ? MissingCase<UnnamedTags<Tags, TagNames<Names>>>
      : unknown

/**
 * `Then`, unless `Union` has no default key, or has values with no tag and the table lacks `[none]`.
 * A wrong `Key` that was passed is reported on its argument. For generic `Names`, the `infer` leaves
 * this unresolved, which is an error.
 */
export type RequireNoneHandler<
  Union,
  Key extends KeyName,
  Names,
  Then = unknown,
  _IfGeneric = GenericTableAdvice,
> = [Names] extends [infer _Known]
  ? [Key] extends [never]
    ? RequireKey<Key, Then, Union>
    : IsAlwaysTagged<Union, Key> extends true
      ? Then
      : NoneSymbol extends Names
        ? Then
        : [Key] extends [KeyOfAnyMember<Union>]
          ? AddNoneAdvice
          : Then
  : never

export type AddNoneAdvice =
  'The value may be null or undefined, or lack its tag: add a [none] handler'

/** `RequireEveryCase` for `match`, or if `Union` has no `tag`, a sentence that says what to use. */
export type RequireEveryVariant<Union, Names, Table> = [Union] extends [{ tag: Tag }]
  ? RequireEveryCase<Union, 'tag', Names, Table>
  : 'tag' extends KeyFor<Union>
    ? RequireEveryCase<Union, 'tag', Names, Table>
    : AwaitAdviceOr<
        Union,
        [Extract<Union, { tag: Tag }>] extends [never]
          ? 'match takes { tag, data }: use when for another union, and use whenValue for a bare value'
          : "Not every path gives a variant: return one on each, as in venum('ok', value)"
      >
