// Constructors for a `GenericUnion`. In an intersection, `this` is the whole intersection. So in
// `Description & { A: number }`, `this['A']` is a `number`.
import type { KeyName, OneMemberPerTag, TaggedMembers } from '@unions/core/internal'
import type { GenericUnion } from '../../generic-union.js'
import type { ConstructorFor } from './constructor-for.js'

export type IsGenericUnion<Type> = string extends keyof Type
  ? false
  : [Type] extends [GenericUnion]
    ? true
    : false

/** The union that `Type` is, or that it describes. */
export type UnionOf<Type> = IsGenericUnion<Type> extends true ? Type['union' & keyof Type] : Type

type MemberWith<
  Description extends GenericUnion,
  Key extends KeyName,
  Tag,
  First,
  Second,
  Third,
> = Extract<
  OneMemberPerTag<
    TaggedMembers<(Description & { A: First; B: Second; C: Third })['union'], Key>,
    Key
  >,
  { [Name in Key]: Tag }
>

/** Makes the member that has this `Tag`. A type argument that nothing gives is `never`. */
export type GenericConstructor<Description extends GenericUnion, Key extends KeyName, Tag> = <
  First extends Description['A'] = never,
  Second extends Description['B'] = never,
  Third extends Description['C'] = never,
>(
  ...fields: Parameters<
    ConstructorFor<MemberWith<Description, Key, Tag, First, Second, Third>, Key>
  >
) => MemberWith<Description, Key, Tag, First, Second, Third>
