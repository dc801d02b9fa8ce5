// Patterns that hold no matcher, and so stay as they are wherever the libraries agree.
import type { Expression, Type, TypeChecker, TypeReference } from 'typescript'
import { ts } from '../../project/typescript.js'
import { isHarmless, unusedName } from '../../syntax/nodes.js'
import { hasFlag, isPrimitive, isUnknown, membersOf } from '../../syntax/types.js'
import { predicateParameter, requireReadableLater } from './predicates.js'
import { type PatternJob, plainReading, type Reading, type Spot } from './reading.js'

export function convertPrimitive(
  node: Expression,
  types: Type[],
  spot: Spot,
  job: PatternJob,
): Reading {
  const { rewrite } = job
  if (dependsOnSignOfZero(types, spot) && isHarmless(node)) {
    requireReadableLater(node, job)
    const name = unusedName('value', node)
    const opening = `${predicateParameter(name, rewrite)} => Object.is(${name}, `
    rewrite.wrap(node.getStart(), node.end, opening, ')')
    return plainReading
  }
  return { ...plainReading, fitsMissingKey: types.some(mayBeUndefined) }
}

/** ts-pattern tells `0` from `-0`, and we do not. A length is never `-0`. */
export function dependsOnSignOfZero(patternTypes: Type[], { types, key }: Spot): boolean {
  const isAnyNumber = (type: Type): boolean => hasFlag(type, ts.TypeFlags.Number)
  return (
    patternTypes.some((type) => isAnyNumber(type) || (type.isNumberLiteral() && !type.value)) &&
    types.some((type) => isAnyNumber(type) || isUnknown(type)) &&
    key !== 'length' &&
    key !== 'size'
  )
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

function partsOf(type: Type, checker: TypeChecker): readonly Type[] | undefined {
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
  return isWrittenOut !== 0 && type.getCallSignatures().length === 0
}
