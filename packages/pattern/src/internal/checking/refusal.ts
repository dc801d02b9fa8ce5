// Words the error for a pattern that is refused. The result has the pattern's own shape down to the
// wrong part, so that the compiler points there and prints only that.

import type { Pattern } from '../../pattern.js'
import type {
  AnyFunction,
  ElementAt,
  FieldAt,
  IsShapeless,
  KeyOfAnyObject,
  List,
  Primitive,
} from '../kinds.js'
import type { LastMember } from '../last-member.js'
import type { Fitting } from '../narrowing/narrow.js'
import type { NoSuchKey, NoValueFitsThisPattern } from './messages.js'
import type { MistakeIn } from './mistake.js'
import type { AnySchema } from './not-a-predicate.js'

/** A type that `Given` is not assignable to. */
export type Refusal<Input, Given> = [Given] extends [Primitive]
  ? LiteralRefusal<Input, Given>
  : [Given] extends [List]
    ? ListRefusal<Input, Given>
    : [Given] extends [AnySchema]
      ? MistakeIn<Input, Given>
      : [Given] extends [Record<string, unknown>]
        ? ObjectRefusal<Input, Given>
        : MistakeOr<Input, Given, CannotFit<Input>>

type MistakeOr<Input, Given, Otherwise> = [MistakeIn<Input, Given>] extends [never]
  ? Otherwise
  : LastMember<MistakeIn<Input, Given>>

/** See docs/types.md#a-condition-that-always-holds. */
type CannotFit<Input> = [Input] extends [unknown]
  ? NoValueFitsThisPattern<['Remove it, as the value here is always', Input]>
  : never

/**
 * For a misspelt literal this is the allowed literals, from which the compiler suggests a spelling.
 */
type LiteralRefusal<Input, Given> = [MistakeIn<Input, Given>] extends [never]
  ? [KeysWithTag<Input, Given>] extends [never]
    ? CannotFit<Input>
    : NoValueFitsThisPattern<`The value is an object: write { ${LastMember<KeysWithTag<Input, Given>> & string}: ${Written<Given>} }`>
  : Extract<Input, string | number>
type KeysWithTag<Input, Given, Key = KeyOfAnyObject<Input>> = Key extends string
  ? string extends FieldAt<Input, Key>
    ? never
    : [Given] extends [FieldAt<Input, Key> & (string | number | boolean)]
      ? Key
      : never
  : never
type Written<Tag> = Tag extends string ? `'${Tag}'` : `${Tag & (number | boolean)}`

type ListRefusal<Input, Given extends List> =
  IsShapeless<Input> extends true
    ? MistakeOr<Input, Given, CannotFit<Input>>
    : [Extract<Input, List>] extends [never]
      ? NoValueFitsThisPattern<'This is no array. For one of several, write anyOf(a, b)'>
      : number extends Given['length']
        ? MistakeOr<Input, Given, CannotFit<Input>>
        : Given['length'] extends Extract<Input, List>['length']
          ? RefusalFromParts<
              Input,
              Given,
              {
                [Position in keyof Given]: PartRefusal<ElementAt<Input, Position>, Given[Position]>
              }
            >
          : NoValueFitsThisPattern<
              ['Write a pattern for each element. The length is', Extract<Input, List>['length']]
            >

/** For a key that is written in place, the compiler suggests a spelling from the `Pattern`. */
type ObjectRefusal<Input, Given> = true extends IsShapeless<Input> | HasComputedKey<Given>
  ? MistakeOr<Input, Given, CannotFit<Input>>
  : [Input] extends [Primitive]
    ? CannotFit<Input>
    : keyof Given extends KeyOfAnyObject<Input>
      ? RefusalFromParts<
          Input,
          Given,
          { [Key in keyof Given]: PartRefusal<FieldAt<Input, Key>, Given[Key]> }
        >
      : Exclude<Pattern<Input>, AnyFunction | Primitive | List> &
          NoSuchKey<Exclude<keyof Given, KeyOfAnyObject<Input>>>

type HasComputedKey<Given> = string extends keyof Given ? true : false

type RefusalFromParts<Input, Given, Parts> = [Given] extends [Parts]
  ? MistakeOr<Input, Given, AtOnePart<Input, Given>>
  : Parts

/**
 * Each part of the pattern suits some member, but no member fits the whole. The error goes on a key
 * that only some members have.
 */
type AtOnePart<
  Input,
  Given,
  Keys = Exclude<keyof Given, keyof Input>,
  Blamed = LastMember<
    [Keys] extends [never] ? Extract<keyof Given, Given extends List ? `${number}` : unknown> : Keys
  >,
> = [Blamed] extends [never]
  ? CannotFit<Input>
  : {
      [Key in keyof Given]: Key extends Blamed
        ? NoValueFitsThisPattern<'No member has this and the rest: remove one of them, or use anyOf'>
        : unknown
    }

type PartRefusal<Input, Given> = [MistakeIn<Input, Given>] extends [never]
  ? [Fitting<Input, Given>] extends [never]
    ? Refusal<Input, Given>
    : unknown
  : Refusal<Input, Given>
