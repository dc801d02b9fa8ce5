// Keeps the overload for generic values out of every other call, and out of its error. Such an
// overload ends its type parameters with `Probe extends WrongOverload = ProbeValue<…>`, and its
// parameters with `...StepAside<Probe>`. For an ordinary value the default meets the constraint, so
// `Probe` keeps it, and the overload steps aside. For a generic value it does not, so `Probe` becomes
// the bare constraint, and the overload applies. See docs/types.md#an-overload-that-steps-aside.

import type { PossibleTags } from '../unions/query.js'
import type { KeyName, LiteralOf } from '../unions/tag.js'
import type { IsGeneric } from './constraint.js'
import type { TagsSpeltBy } from './table.js'
import type { ObjectWithTag } from './value.js'

/** What a `ProbeValue` is assignable to if the call is not one for this overload. */
export type WrongOverload = { wrongOverload?: () => never }

/**
 * A `WrongOverload` if `Value` is not generic after all, or can never have a tag of `Query`. It is
 * worked out once `Now` is known, so `Query` may be generic too.
 */
export type ProbeValue<Value, Key extends KeyName, Query, Now = Query> = UncheckedUntil<
  {
    wrongOverload: (() => [Value] extends [unknown] ? never : Value) &
      AsOverloads<ValueWithEachTag<Value, Key, PossibleTags<Query>>>
  },
  Now
>

/** The same for a call with a table. If its `Names` are generic, they cannot be tested one by one. */
export type ProbeTable<Value, Key extends KeyName, Names, Now> =
  IsGeneric<Names, Now> extends true
    ? { wrongOverload: () => never }
    : ProbeValue<Value, Key, TagsSpeltBy<Names>, Now>

/** A `WrongOverload` unless the names in `Table` are generic. */
export type ProbeGenericNames<Table, Now> = ProbeValue<keyof Table, never, never, Now>

/**
 * No further parameters if the compiler replaced `Probe` by its constraint, as the call is then one
 * for this overload. Otherwise, more than any call has arguments.
 */
export type StepAside<Probe> = unknown extends Probe
  ? []
  : Probe extends { wrongOverload: unknown }
    ? [never, never, never, never]
    : []

/** A function for each of the `Tags`. It returns `never` if `Value` cannot have that one. */
type ValueWithEachTag<Value, Key extends KeyName, Tags> = Tags extends unknown
  ? () => Value & ObjectWithTag<Key, Tags | LiteralOf<Tags>>
  : never

/** The intersection of a union of functions, which returns `never` if any one of them does. */
type AsOverloads<Functions> = (
  Functions extends unknown
    ? (each: Functions) => void
    : never
) extends (all: infer All) => void
  ? All
  : never

/**
 * `Type`, once `Until` is known. Before that it is assignable to `WrongOverload`, as the compiler
 * checks a type parameter's default against its constraint where it is declared.
 */
type UncheckedUntil<Type, Until> = [Until, Type] extends [
  unknown,
  infer Shown extends NonNullable<unknown>,
]
  ? Shown
  : never
