// Finds what is wrong with a pattern, whether or not some value could fit it. A part that merely
// cannot fit is no mistake: `anyOf(null, undefined)` is right for `string | undefined`.

import type {
  AnyClass,
  AnyFunction,
  ElementAt,
  ElementsOf,
  FieldAt,
  IsNever,
  IsShapeless,
  KeyOfAnyObject,
  List,
  Primitive,
} from '../kinds.js'
import type { TestOf } from '../narrowing/helpers.js'
import type { FittingLiteral } from '../narrowing/literal.js'
import type { FittingAsWell } from '../narrowing/narrow.js'
import type { FittingPrefix } from '../narrowing/starts-with.js'
import type { NoValueFitsThisPattern, WrongPattern } from './messages.js'
import type { AnySchema, NotAPredicate } from './not-a-predicate.js'

/**
 * The error for some part of `Given`, or `never` if it has no mistake. With `never` as the `Input`, it
 * finds only what is no pattern for any value.
 */
export type MistakeIn<Input, Given> = unknown extends Given
  ? never
  : [Given] extends [Primitive]
    ? MisspeltLiteral<Input, Given>
    : MistakeInEach<Input, Exclude<Given, Primitive>>

/**
 * The error for a string or number that `Input` does not allow. A variable passes if one of its
 * values is allowed.
 */
type MisspeltLiteral<Input, Given> = [Given] extends [Input | boolean | null | undefined]
  ? never
  : [FittingLiteral<Input, NonNullable<Given>>] extends [never]
    ? IsNever<OfSameKind<Input, Given>> extends true
      ? never
      : NoValueFitsThisPattern<
          [`${QuotedName<Given>} is misspelt: write one of`, OfSameKind<Input, Given>]
        >
    : never
type OfSameKind<Input, Given> = Given extends string
  ? Extract<Input, string>
  : Given extends number
    ? Extract<Input, number>
    : never
type QuotedName<Name> = Name extends string | number ? `'${Name}'` : 'A key'

type MistakeInEach<Input, Given> = Given extends AnyFunction
  ? '~test' extends keyof Given
    ? MistakeInHelper<Input, TestOf<Given>>
    : MistakeInPredicate<Input, Given, NotAPredicate<Given>>
  : Given extends List
    ? MistakeInList<Input, Given>
    : Given extends AnySchema
      ? NotAPredicate<Given>
      : Given extends Record<string, unknown>
        ? MistakeInFields<Input, Given>
        : Given extends AnyClass
          ? WrongPattern<'A class is no pattern: write instanceOf(Class)'>
          : IsInstance<Given> extends true
            ? WrongPattern<'Only a plain object is a pattern: write a predicate for this'>
            : MistakeInFields<Input, Given>

type MistakeInPredicate<Input, Given, Mistake> = [Mistake] extends [never]
  ? Given extends (value: Input) => unknown
    ? never
    : WrongPattern<['This predicate must accept all of', Input]>
  : Mistake

/**
 * Whether `Given` is a class instance. A pattern's type may be an interface too, so this looks for
 * methods and private fields.
 */
type IsInstance<Given> = 'stack' extends keyof Given
  ? Given extends Error
    ? true
    : HasMethodsOrSecrets<Given>
  : HasMethodsOrSecrets<Given>
type HasMethodsOrSecrets<Given> =
  Pick<Given, keyof Given> extends Given
    ? Extract<Given[keyof Given], AnyFunction> extends (value: never) => boolean
      ? false
      : true
    : true

type MistakeInFields<Input, Given, Key extends keyof Given = keyof Given> = Key extends unknown
  ? MistakeAtKey<Input, Key, Given[Key]>
  : never

type MistakeAtKey<Input, Key, Given> =
  IsShapeless<Input> extends true
    ? MistakeIn<unknown, Given>
    : Key extends KeyOfAnyObject<Input>
      ? MistakeIn<FieldAt<Input, Key>, Given>
      : IsKeyUnchecked<Input, Key> extends true
        ? MistakeIn<never, Given>
        : NoValueFitsThisPattern<
            [`${QuotedName<Key>} is no key here: write one of`, KeyOfAnyObject<Input>]
          >
/** A primitive merely cannot fit, and a computed key may be any. */
type IsKeyUnchecked<Input, Key> = [Input] extends [Primitive]
  ? true
  : string extends Key
    ? true
    : number extends Key
      ? true
      : false

/** Up to a `...arrayOf`, each pattern has its position. `Before` counts them. */
type MistakeInList<Input, Given extends List, Before extends List = []> = Given extends readonly [
  infer First,
  ...infer More,
]
  ?
      | MistakeIn<PatternInputAt<Input, `${Before['length']}`>, First>
      | MistakeInList<Input, More, [...Before, 0]>
  : Given extends readonly []
    ? never
    : Given extends readonly [...infer Front, infer Last]
      ? MistakeIn<ElementsOf<Input>, Last> | MistakeInList<Input, Front, Before>
      : HasTwoSpreads<Given[number]> extends true
        ? WrongPattern<'An array pattern takes one ...arrayOf: write a predicate for more'>
        : MistakeIn<ElementsOf<Input>, Given[number]>
type PatternInputAt<Input, Position> =
  IsShapeless<Input> extends true ? unknown : ElementAt<Input, Position>

/** The compiler merges two spreads, and what stands between them, into one. */
type HasTwoSpreads<Each, All = Each> = true extends (
  Each extends unknown
    ? [TestOf<Each>] extends [never]
      ? false
      : TestOf<Each> extends { rest: unknown }
        ? [All] extends [Each]
          ? false
          : true
        : false
    : never
)
  ? true
  : false

type MistakeInHelper<Input, Test> = Test extends { anyOf: infer Each extends List }
  ? { [Position in keyof Each]: MistakeIn<Input, Each[Position]> }[number]
  : Test extends { allOf: infer Each extends List }
    ? MistakeInAllOf<Input, Each>
    : Test extends { not: infer Given } | { rest: infer Given }
      ? MistakeIn<Input, Given>
      : Test extends { arrayOf: infer Given }
        ? MistakeIn<ElementsOf<Input>, Given>
        : Test extends { startsWith: infer Prefix extends string }
          ? MisspeltPrefix<Input, Prefix>
          : never

/** A pattern may suit the whole `Input`, or only what the patterns before it have `Proved`. */
type MistakeInAllOf<Input, Each extends List, Proved = Input> = Each extends readonly [
  infer Given,
  ...infer More,
]
  ?
      | MistakeInBoth<Input, Proved, Given>
      | MistakeInAllOf<Input, More, FittingAsWell<Input, Given, Proved>>
  : MistakeInBoth<Input, Proved, Each[number]>
type MistakeInBoth<Input, Proved, Given> =
  IsNever<MistakeIn<Input, Given>> extends true
    ? never
    : MistakeIn<IsNever<Proved> extends true ? Input : Proved, Given>

type MisspeltPrefix<Input, Prefix> = [FittingPrefix<Input, Prefix>] extends [never]
  ? [Extract<Input, string>] extends [never]
    ? never
    : NoValueFitsThisPattern<
        [`${QuotedName<Prefix>} is misspelt: write the start of one of`, Extract<Input, string>]
      >
  : never
