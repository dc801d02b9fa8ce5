// Object and array patterns.
import type {
  ArrayLiteralExpression,
  Expression,
  ObjectLiteralElementLike,
  ObjectLiteralExpression,
  PropertyName,
} from 'typescript'
import { Obstacle } from '../../candidate.js'
import { quoted } from '../../output/place.js'
import { ts } from '../../project/typescript.js'
import { isGetter } from '../../syntax/symbols.js'
import { hasFlag, isUnknown, membersOf, typesAtKey } from '../../syntax/types.js'
import { keepFunctionsOut } from './functions.js'
import {
  type PatternJob,
  plainReading,
  type Reading,
  type Selected,
  type Spot,
  under,
} from './reading.js'

export function convertObject(node: ObjectLiteralExpression, spot: Spot, job: PatternJob): Reading {
  const selections = node.properties.flatMap((property) => convertProperty(property, spot, job))
  const keys = keysIn(node)
  if (selections.length > 0 && new Set(keys).size < node.properties.length)
    throw new Obstacle(
      `In ${quoted(node)}, one field may replace another that selects. Write each field once, by name.`,
    )
  keepFunctionsOut(node, keys, spot, job)
  return { ...plainReading, selections }
}

export function keysIn({ properties }: ObjectLiteralExpression): string[] {
  return properties.flatMap(({ name }) => (name && nameOf(name)) ?? [])
}

export function nameOf(name: PropertyName): string | undefined {
  return ts.isComputedPropertyName(name) ? undefined : name.text
}

function convertProperty(
  property: ObjectLiteralElementLike,
  spot: Spot,
  job: PatternJob,
): Selected[] {
  const { rewrite } = job
  if (ts.isSpreadAssignment(property))
    return job.convert(property.expression, { ...spot, hasNoFunction: true }, job).selections
  if (!ts.isPropertyAssignment(property) && !ts.isShorthandPropertyAssignment(property))
    throw new Obstacle(`The pattern has a method, ${quoted(property)}. Write it as a plain key.`)

  const { name } = property
  const key = nameOf(name)
  if (ts.isComputedPropertyName(name) && mayBeSymbol(name.expression, job))
    throw new Obstacle(
      `The key ${quoted(name)} may be a symbol, which only some versions of ts-pattern test. Test it with P.when.`,
    )
  const editsBefore = rewrite.edits.length
  const value = ts.isPropertyAssignment(property) ? property.initializer : property.name
  const selections = convertField(value, spotAt(spot, key, job), job)
  if (value === name && rewrite.edits.length > editsBefore)
    rewrite.wrap(name.getStart(), name.end, `${name.getText()}: `, '')
  if (selections.length === 0) return []
  if (spot.types.some((type) => isGetter(type.getProperty(key ?? ''))))
    throw new Obstacle(
      `It selects through the getter ${quoted(name)}, which the handler would run again. Read it into a const, and match that.`,
    )
  return under([name.getText()], selections)
}

function mayBeSymbol(key: Expression, { rewrite: { draft } }: PatternJob): boolean {
  const types = membersOf(draft.checker.getTypeAtLocation(key), draft.checker)
  return types.some((type) => isUnknown(type) || hasFlag(type, ts.TypeFlags.ESSymbolLike))
}

export function spotAt({ types }: Spot, key: string | undefined, job: PatternJob): Spot {
  const { checker } = job.rewrite.draft
  return key === undefined
    ? { types: [checker.getAnyType()] }
    : { types: typesAtKey(types, key, checker) }
}

/** Converts the pattern for one key. `undefined` fits a missing key here, but not inside `allOf`. */
export function convertField(node: Expression, spot: Spot, job: PatternJob): Selected[] {
  const { selections, fitsMissingKey, fittedMissingKey } = job.convert(node, spot, job)
  if (fitsMissingKey && !fittedMissingKey)
    job.rewrite.wrap(node.getStart(), node.end, `${job.rewrite.use('allOf')}(`, ')')
  return selections
}

export function convertArray(node: ArrayLiteralExpression, spot: Spot, job: PatternJob): Reading {
  const spreadAt = node.elements.findIndex(ts.isSpreadElement)
  const selections = node.elements.flatMap((element, index) => {
    if (ts.isOmittedExpression(element))
      throw new Obstacle(`${quoted(node)} has a hole. Write P._ or undefined there.`)
    const predicatesBefore = job.predicates.length
    const found = ts.isSpreadElement(element)
      ? job.convert(element.expression, { types: spot.types }, job).selections
      : job.convert(element, spotAt(spot, String(index), job), job).selections
    const isFromSpread = spreadAt >= 0 && index >= spreadAt
    if (
      isFromSpread &&
      spreadAt < node.elements.length - 1 &&
      job.predicates.length > predicatesBefore
    )
      throw new Obstacle(
        `ts-pattern tests the end of ${quoted(node)} before its spread, so a predicate would now run for other arrays. Test that part in a guard instead.`,
      )
    if (isFromSpread && found.length > 0)
      throw new Obstacle(
        `${quoted(node)} selects in or after a spread. Read that part in the handler instead.`,
      )
    // By key, as array destructuring iterates, and a subclass may iterate in an order of its own.
    return under([String(index)], found)
  })
  return { ...plainReading, selections }
}
