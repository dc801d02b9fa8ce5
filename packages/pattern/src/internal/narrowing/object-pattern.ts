// What an object pattern says by itself, before it is tried on any member of a type.

import type { IsOpenEnded } from '@unions/core/internal'
import type { List, Primitive } from '../kinds.js'
import type { LastMember } from '../last-member.js'
import type { TestOf } from './helpers.js'

/** The keys that `Given` is sure to test. An optional or a computed one may not be there. */
export type TestedKeys<Given, Key extends keyof Given = keyof Given> = Key extends unknown
  ? Record<never, never> extends Pick<Given, Key>
    ? never
    : Key
  : never

/** The same, or the fixed positions of an array pattern. */
export type Places<Given> = Given extends List ? keyof Given & `${number}` : TestedKeys<Given>

/**
 * Whether a missing key fits `Given`. For a variable that may hold either kind, it is `boolean`.
 */
export type FitsMissingKey<Given> = Given extends undefined
  ? true
  : '~test' extends keyof Given
    ? TestOf<Given> extends { anyOf: infer Each extends List }
      ? SomeFitMissingKey<Each>
      : false
    : false
type SomeFitMissingKey<Each extends List> = Each extends readonly [infer Given, ...infer More]
  ? FitsMissingKey<Given> extends true
    ? true
    : Exclude<FitsMissingKey<Given>, false> | SomeFitMissingKey<More>
  : false | FitsMissingKey<Each[number]>

/** The keys at which `Given` has a string. */
type StringKeys<Given, Key extends keyof Given = TestedKeys<Given>> = Key extends unknown
  ? Given[Key] extends string
    ? Key
    : never
  : never

/**
 * A type for the members of `Value` that cannot fit `Given`: primitives, and objects with another
 * tag. That is most of a large union, and this skips each in one step.
 */
export type Untouched<Value, Given> = Given extends unknown
  ? Primitive | WithOtherTagAt<Value, Given, LastMember<StringKeys<Given>>>
  : never
type WithOtherTagAt<Value, Given, Key> = Key extends keyof Value & keyof Given
  ? WithOtherTag<Key, Value[Key], AsStringLiterals<Given[Key]>>
  : never

/** See docs/types.md#inference-as-subtraction. */
type WithOtherTag<Key extends PropertyKey, Tags, Tag> = [Tags] extends [Tag | infer Others]
  ? [Tag & AsStringLiterals<Others>] extends [never]
    ? { [Name in Key]: Others }
    : never
  : never

/** The `Tags` as plain string literals, or `unknown` if they are open-ended or branded. */
type AsStringLiterals<Tags> = [Tags] extends [infer Text extends string]
  ? IsOpenEnded<Text> extends true
    ? unknown
    : `${Text}`
  : unknown
