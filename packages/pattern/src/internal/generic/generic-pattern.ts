// A pattern that holds a generic value, such as `{ type: tag }`, is read as a variable of its
// constraint.

import type { IsGeneric, Resolved } from '@unions/core/internal'
import type { Matcher } from '../../matcher.js'
import type { MistakeIn } from '../checking/mistake.js'
import type { AnyFunction, IsNever, Primitive } from '../kinds.js'
import type { IsAnyPattern } from '../narrowing/arm.js'
import type { TestOf } from '../narrowing/helpers.js'

/** `Given`, as a type that can be checked and can narrow. Most patterns are that already. */
export type KnownPattern<Input, Given, Now> =
  IsGeneric<
    IsAnyPattern<Given> extends true ? never : IsNever<MistakeIn<Input, Given>>,
    Now
  > extends true
    ? WithConstraints<Given, Now>
    : Given

type WithConstraints<Given, Now> = EachWithConstraints<Resolved<Given, Now>, Now>
type EachWithConstraints<Given, Now> = unknown extends Given
  ? unknown
  : Given extends Primitive
    ? Given
    : Given extends AnyFunction
      ? HelperWithConstraints<Given, TestOf<Given>, Now>
      : { [Key in keyof Given]: WithConstraints<Given[Key], Now> }

/** Only a helper that holds patterns can hold a generic one. */
type HelperWithConstraints<Given, Test, Now> = [Test] extends [string | { valid: unknown }]
  ? Given
  : Matcher<Record<keyof Test, WithConstraints<Test[keyof Test], Now>>>
