// In ts-pattern no function fits an object pattern. Here one with those keys does.
import type { Expression, Node, Type, TypeChecker } from 'typescript'
import { Obstacle } from '../../candidate.js'
import { quoted } from '../../output/place.js'
import type { Subproject } from '../../project/subproject.js'
import { ts } from '../../project/typescript.js'
import { findAll, isWritten } from '../../syntax/nodes.js'
import { definitionOf } from '../../syntax/symbols.js'
import { isOpen, isPrimitive, membersOf, typesAtKey } from '../../syntax/types.js'
import { isLiteralObject, partsOf } from './plain-values.js'
import type { PatternJob, Spot } from './reading.js'

/** Adds a test to an object pattern with these keys, if a function could fit it. */
export function keepFunctionsOut(
  node: Expression,
  keys: string[],
  spot: Spot,
  job: PatternJob,
): void {
  const { rewrite } = job
  if (spot.hasNoFunction || !mayBeFunction(spot.types, keys, rewrite.draft.subproject)) return
  // A stored pattern has other users, which may spread it.
  if (job.following.length > 0) throw outOfReach(node)
  const isObject = `${rewrite.use('typeOf')}(${rewrite.draft.style.quote('object')})`
  rewrite.wrap(node.getStart(), node.end, `${rewrite.use('allOf')}(${isObject}, `, ')')
}

/** The same for a pattern that is known only by its types. */
export function keepFunctionsOutOfData(
  node: Expression,
  types: Type[],
  spot: Spot,
  job: PatternJob,
): void {
  const { subproject } = job.rewrite.draft
  if (types.some((type) => hasPartThatFitsFunction(type, spot.types, subproject)))
    throw outOfReach(node)
  const [object, ...others] = types.filter(isLiteralObject)
  if (object) keepFunctionsOut(node, others.length > 0 ? [] : keysOf(object), spot, job)
}

function outOfReach(node: Node): Obstacle {
  return new Obstacle(
    `A function could fit an object in ${quoted(node)}, as none did in ts-pattern. Write the pattern out in the call.`,
  )
}

function hasPartThatFitsFunction(pattern: Type, values: Type[], subproject: Subproject): boolean {
  const { checker } = subproject
  const parts = checker.isArrayLikeType(pattern)
    ? partsOf(pattern, checker)?.map((type, index) => ({ type, key: String(index) }))
    : isLiteralObject(pattern) &&
      pattern.getProperties().map((it) => ({ type: checker.getTypeOfSymbol(it), key: it.name }))
  return (parts || []).some(({ type, key }) => {
    const inner = typesAtKey(values, key, checker)
    return membersOf(type, checker).some(
      (each) =>
        (isLiteralObject(each) && mayBeFunction(inner, keysOf(each), subproject)) ||
        hasPartThatFitsFunction(each, inner, subproject),
    )
  })
}

/**
 * Any object type allows a function that was given its fields. To test for that in every pattern
 * would bury the code, so it counts only if the project makes such a function.
 */
export function mayBeFunction(types: Type[], keys: string[], subproject: Subproject): boolean {
  return types.some((type) => {
    if (isOpen(type)) return true
    if (
      isPrimitive(type) ||
      !keys.every((key) => key in Function || type.getProperty(key) || type.getStringIndexType())
    )
      return false
    const required = type.getProperties().filter(({ flags }) => !(flags & ts.SymbolFlags.Optional))
    const needed = [...keys, ...required.map(({ name }) => name)].filter(
      (key) => !(key in Function),
    )
    return (
      isFunction(type) ||
      functionFieldsIn(subproject).some((fields) => needed.every((key) => fields.includes(key)))
    )
  })
}

const functionFields = new WeakMap<Subproject, string[][]>()

/** The fields of a bare function, and of each function or class that the project gives some. */
function functionFieldsIn(subproject: Subproject): string[][] {
  const { checker, files } = subproject
  const found = functionFields.get(subproject) ?? [
    [],
    ...[...files.values()]
      .filter((file) => !file.isDeclarationFile)
      .flatMap((file) =>
        findAll(file, () => true).flatMap((it) => typeGivenFields(it, checker) ?? []),
      )
      .filter(isFunction)
      .map(keysOf),
  ]
  functionFields.set(subproject, found)
  return found
}

function typeGivenFields(node: Node, checker: TypeChecker): Type | undefined {
  if (ts.isClassLike(node)) return checker.getTypeOfSymbol(checker.getTypeAtLocation(node).symbol)
  if (!ts.isPropertyAccessExpression(node) || !ts.isIdentifier(node.expression)) return undefined
  if (node.expression.text === 'Object' && node.name.text === 'assign')
    return checker.getTypeAtLocation(node.parent)
  const isGiven = isWritten(node) && definitionOf(node.expression, checker)
  return isGiven ? checker.getTypeAtLocation(node.expression) : undefined
}

function isFunction(type: Type): boolean {
  return type.getCallSignatures().length + type.getConstructSignatures().length > 0
}

function keysOf(type: Type): string[] {
  return type.getProperties().map(({ name }) => name)
}
