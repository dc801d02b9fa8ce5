// Where a missing case becomes a compile error. A function declares one of these as its `this`
// type. For a complete table that is `unknown`. Otherwise the call's `this` is not assignable to
// it, and the error prints its name. See docs/types.md#errors-on-this. For a generic value the
// error is on the value instead: see `CoveredValues` in `../generic-values/table.ts`.

import type { AwaitAdviceOr, WidenAdvice } from '../unions/advice.js'
import type { DefaultKey, KeyFor, KeyOfAnyMember } from '../unions/key.js'
import type { IsAlwaysTagged, TagsIn } from '../unions/members.js'
import type { RequireKey } from '../unions/require-key.js'
import type { KeyName, Tag, UnnamedTags } from '../unions/tag.js'
import type { AllNamesAreTags, AllTagsAreNamed, NoneSymbol, TagNames } from './names.js'

/**
 * What the error names, as in `MissingCase<"ajar">`. The `symbol` makes it a union even for one
 * tag: a union keeps its name in an error, and one of primitives adds no lines of detail.
 */
export type MissingCase<Tags> = Tags | symbol

/**
 * Requires a handler for every value of `Union`: each tag or `_`, and `[none]` if it may have no
 * tag.
 */
export type RequireEveryCase<Union, Key extends KeyName, Names, _IfGeneric = WidenAdvice> =
  unknown extends RequireNoneHandler<Union, Key, Names>
    ? RequireEveryTag<TagsIn<Union, Key>, Names>
    : AddNoneAdvice

/**
 * Requires a handler for each of the `Tags`, or `_`. If a name is no tag it is most often the
 * missing one misspelt, so that table is left for `CheckedTable` to report.
 */
export type RequireEveryTag<Tags, Names> = '_' extends Names
  ? unknown
  : [AllTagsAreNamed<Tags, Names>, AllNamesAreTags<Tags, Names>] extends [false, true]
    ? MissingCase<UnnamedTags<Tags, TagNames<Names>>>
    : unknown

/**
 * `Then`, unless `Union` has values with no tag and the table lacks `[none]`. A wrong `Key` is
 * reported elsewhere.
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
        : [Key] extends [KeyOfAnyMember<Union>]
          ? AddNoneAdvice
          : Then

export type AddNoneAdvice =
  'The value may be null or undefined, or lack its tag: add a [none] handler'

// The checks below are each one conditional type, so that for a generic value the error prints one
// name with its arguments, and not every check inside it.

/** `RequireEveryCase`, where no key is named. */
export type RequireEveryDefaultCase<Union, Names, _IfGeneric = WidenAdvice> = [Union] extends [
  unknown,
]
  ? RequireKey<DefaultKey<Union>, RequireEveryCase<Union, DefaultKey<Union>, Names>, Union>
  : never

/** `RequireNoneHandler`, where no key is named. */
export type RequireDefaultNone<Union, Names, Then = unknown, _IfGeneric = WidenAdvice> = [
  Union,
] extends [unknown]
  ? RequireKey<DefaultKey<Union>, RequireNoneHandler<Union, DefaultKey<Union>, Names, Then>, Union>
  : never

/** `RequireEveryCase` for `match`, or if `Union` has no `tag`, a sentence that says what to use. */
export type RequireEveryVariant<Union, Names, _IfGeneric = WidenAdvice> = [Union] extends [
  { tag: Tag },
]
  ? RequireEveryCase<Union, 'tag', Names>
  : 'tag' extends KeyFor<Union>
    ? RequireEveryCase<Union, 'tag', Names>
    : AwaitAdviceOr<
        Union,
        // biome-ignore lint/suspicious/noConfusingVoidType: it is what a function with no return gives
        [void] extends [Union]
          ? 'The value may be void: return a variant on every path'
          : 'match takes { tag, data }: use when for another union, and use whenValue for a bare value'
      >
