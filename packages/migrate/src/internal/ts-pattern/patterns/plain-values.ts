// Patterns that hold no helper, and so stay as they are wherever the libraries agree.
import type { Type, TypeChecker, TypeReference } from 'typescript'
import { ts } from '../../project/typescript.js'
import { hasFlag, isPrimitive, membersOf } from '../../syntax/types.js'
import { plainReading, type Reading } from './reading.js'

export function readPrimitive(types: Type[]): Reading {
  return { ...plainReading, fitsMissingKey: types.some(mayBeUndefined) }
}

function mayBeUndefined(type: Type): boolean {
  return hasFlag(type, ts.TypeFlags.VoidLike)
}

/** Whether every value of a type is made of literal objects, arrays and primitives but `undefined`. */
export function isPlainData(type: Type, checker: TypeChecker, outer: Type[] = []): boolean {
  if (isPrimitive(type)) return !mayBeUndefined(type)
  if (outer.length > 10) return false
  return (
    partsOf(type, checker)?.every((part) =>
      membersOf(part, checker).every((each) => isPlainData(each, checker, [...outer, type])),
    ) ?? false
  )
}

export function partsOf(type: Type, checker: TypeChecker): readonly Type[] | undefined {
  if (checker.isArrayType(type) || checker.isTupleType(type))
    return checker.getTypeArguments(type as TypeReference)
  if (!isLiteralObject(type)) return undefined
  return [
    ...type.getProperties().map((property) => checker.getTypeOfSymbol(property)),
    ...checker.getIndexInfosOfType(type).map((index) => index.type),
  ]
}

/** An interface or a class may describe an instance, which is no pattern. */
export function isLiteralObject(type: Type): boolean {
  const { ObjectLiteral, TypeLiteral } = ts.SymbolFlags
  const isWrittenOut = (type.getSymbol()?.flags ?? 0) & (ObjectLiteral | TypeLiteral)
  // Early versions of ts-pattern ignore a key that is a symbol.
  const hasSymbol = type.getProperties().some(({ name }) => name.startsWith('__@'))
  return isWrittenOut !== 0 && type.getCallSignatures().length === 0 && !hasSymbol
}
