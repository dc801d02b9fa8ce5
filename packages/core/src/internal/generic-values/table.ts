// A handler table for a generic value. A missing case is an error on the value: see
// `CoveredValues`.

import type { ContextForOneOf, WithCheckedNames } from '../tables/checked-table.js'
import type { NoneSymbol, OneOfMarker } from '../tables/names.js'
import type { ResultHint } from '../tables/result.js'
import type { HasData, TagsIn } from '../unions/members.js'
import type { IsOpenEnded, KeyName, Nullish, Tag } from '../unions/tag.js'
import type { Resolved } from './constraint.js'
import type { ObjectWithTag } from './value.js'

/** The tags that a table's `Names` stand for: `'open' | 'true' | '_'` gives `'open' | true`. */
export type TagsSpeltBy<Names> = Names extends '_' | OneOfMarker | symbol
  ? never
  : Names extends 'true'
    ? true
    : Names extends 'false'
      ? false
      : Names

/** What `_` gets. The compiler works it out from the constraint, when a property is read. */
export type GenericUnhandled<Value, Key extends KeyName, Names> = Exclude<
  Value,
  ObjectWithTag<Key, TagsSpeltBy<Names>> | Nullish
>

/** The values that a table handles. The call's value must be assignable to this. */
export type CoveredValues<Key extends KeyName, Names> =
  | ObjectWithTag<Key, '_' extends Names ? Tag : TagsSpeltBy<Names>>
  | (NoneSymbol extends Names ? Nullish : never)

/**
 * An index signature, as in `Record<string, Handler>`, does not prove that any handler exists. So
 * it is accepted only beside `_`, or if the tags are open-ended too.
 */
export type RequireListedNames<Value, Key extends KeyName, Names, Table> =
  IsOpenEnded<Names> extends true
    ? Table extends { _: unknown }
      ? unknown
      : IsOpenEnded<TagsIn<Resolved<Value, Names>, Key>> extends true
        ? unknown
        : 'A Record may lack a handler: list the tags in its type, or add _'
    : unknown

/** What the handler for `Tags` gets. */
type GenericInput<Value, Key extends KeyName, Tags, Style> = Style extends 'data'
  ? GenericData<Value, Key, Tags>
  : Value & ObjectWithTag<Key, Tags>
export type GenericData<Value, Key extends KeyName, Tags> =
  Value extends ObjectWithTag<Key, Tags> ? (Value & HasData)['data'] : never

/** `HandlerTable`, for a generic value. */
export type GenericTable<Value, Key extends KeyName, Names, Expected, Style = 'variant'> = [
  Names,
] extends [never]
  ? unknown
  : {
      [Name in Exclude<Names, OneOfMarker> & PropertyKey]: (
        value: Name extends '_'
          ? GenericUnhandled<Value, Key, Names>
          : Name extends NoneSymbol
            ? Value & Nullish
            : GenericInput<Value, Key, TagsSpeltBy<Name>, Style>,
      ) => ResultHint<Expected>
    }

/** `CheckedTable`, for a generic value. */
export type CheckedGenericTable<Names extends PropertyKey, Table, Expected> = [Table] extends [
  never,
]
  ? ContextForOneOf<Expected, Names>
  : WithCheckedNames<never, never, Tag, Names, Table, never, Expected>
