import type { Type, TypeChecker, TypeFlags } from 'typescript'
import { ts } from '../project/typescript.js'

/** The members of a union, or else the type alone. A type parameter counts as its constraint. */
export function membersOf(type: Type, checker: TypeChecker): Type[] {
  const isGeneric = type.flags & (ts.TypeFlags.Instantiable | ts.TypeFlags.UnionOrIntersection)
  const known = (isGeneric && checker.getBaseConstraintOfType(type)) || type
  return known.isUnion() ? known.types : [known]
}

/** Also true of an intersection that has such a part, as a branded string does. */
export function hasFlag(type: Type, flags: TypeFlags): boolean {
  return (type.isIntersection() ? type.types : [type]).some((part) => part.flags & flags)
}

export function isAbsent(type: Type): boolean {
  return hasFlag(type, ts.TypeFlags.Null | ts.TypeFlags.VoidLike)
}

/** Whether the type says nothing about its values. */
export function isUnknown(type: Type): boolean {
  return hasFlag(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.TypeParameter)
}

/** Whether the type allows any object or function, as `unknown`, `object` and `{}` do. */
export function isOpen(type: Type): boolean {
  if (isUnknown(type) || type.flags & ts.TypeFlags.NonPrimitive) return true
  const values = type.getStringIndexType()
  const isEmpty = hasFlag(type, ts.TypeFlags.Object) && type.getProperties().length === 0
  return isEmpty && !type.getNumberIndexType() && (!values || hasFlag(values, ts.TypeFlags.Any))
}

export function isPrimitive(type: Type): boolean {
  const { StringLike, NumberLike, BigIntLike, BooleanLike, ESSymbolLike } = ts.TypeFlags
  return (
    isAbsent(type) ||
    hasFlag(type, StringLike | NumberLike | BigIntLike | BooleanLike | ESSymbolLike)
  )
}

/** The types that one key has, in those of `types` that declare it. */
export function typesAtKey(types: Type[], key: string, checker: TypeChecker): Type[] {
  return types.flatMap((type) => {
    if (isOpen(type)) return [checker.getAnyType()]
    const property = type.getProperty(key)
    const found = property
      ? checker.getTypeOfSymbol(property)
      : ((/^\d+$/.test(key) ? type.getNumberIndexType() : undefined) ?? type.getStringIndexType())
    return found ? membersOf(found, checker) : []
  })
}

/** Whether `strictNullChecks` is on. Without it, `string | undefined` is only `string`. */
export function tracksAbsence(checker: TypeChecker): boolean {
  return checker.getNullableType(checker.getStringType(), ts.TypeFlags.Undefined).isUnion()
}
