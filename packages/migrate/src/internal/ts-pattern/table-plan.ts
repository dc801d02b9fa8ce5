// Decides whether a chain can be a table, `when` or `whenValue`, and still behave as it did.
import type { Expression, TypeChecker } from 'typescript'
import type { Draft } from '../editing/draft.js'
import { ts } from '../project/typescript.js'
import { isInline, unwrap } from '../syntax/nodes.js'
import { canReadTwice, isGetter } from '../syntax/symbols.js'
import { areTableNames, constantOf, isOnlyText, isTableType } from '../syntax/tags.js'
import { isAbsent, isPrimitive, typesAtKey } from '../syntax/types.js'
import { memberOfP } from './api.js'
import { type ChainLink, type MatchChain, readArm, throwsIfUnmatched } from './chain.js'
import { mayBeFunction } from './patterns/functions.js'
import type { Spot } from './patterns/reading.js'
import { nameOf } from './patterns/shapes.js'

/** The tags that a handler takes, or the name that it has instead. */
export type HandlerLabels = Expression[] | 'none' | '_'

interface PlannedHandler {
  link: ChainLink
  labels: HandlerLabels
  handler: Expression
}

export interface TablePlan {
  /** The key that holds the tag. With none, the value is itself the tag. */
  key: string | undefined
  rows: PlannedHandler[]
  ending: ChainLink
}

export function planTable(
  chain: MatchChain,
  { checker, subproject }: Draft,
): TablePlan | undefined {
  const { start, value, spot, links, ending } = chain
  // A table has no place for a declared result type.
  if (start.typeArguments || links.some(({ method }) => method.text !== 'with')) return undefined
  if (!ending) return undefined
  const arms = links.map((link) => ({ link, ...readArm(link, checker) }))
  const first = arms[0]?.patterns.flatMap((each) => alternativesOf(each, checker))[0]
  if (!first || arms.some(({ test }) => test)) return undefined
  const key = soleField(first)?.key

  const rows: PlannedHandler[] = []
  for (const { link, patterns, handler } of arms) {
    const labels = labelsOf(patterns, key, checker)
    if (!labels) return undefined
    rows.push({ link, labels, handler })
  }
  // Each `oneOf` names the value again, which is worth it only beside plain names.
  if (rows.every(isShared)) return undefined
  const [fallback] = ending.call.arguments
  // `when` throws for a value with no tag, where `.otherwise` would get it.
  if (!throwsIfUnmatched(chain) && (key !== undefined || ending.method.text !== 'otherwise'))
    return undefined
  if (fallback) rows.push({ link: ending, labels: '_', handler: fallback })

  const tags = rows.flatMap(({ labels }) => (typeof labels === 'string' ? [] : labels))
  const tagTypes = key === undefined ? spot.types : typesAtKey(spot.types, key, checker)
  const isSafe =
    (key === undefined || (hasPlainTag(spot, key) && !tagTypes.some(isAbsent))) &&
    (!fallback || tags.every((tag) => isOnlyText(constantOf(tag, checker)))) &&
    (key === undefined || !mayBeFunction(spot.types, [key], subproject)) &&
    tags.length > 0 &&
    isTableType(tagTypes) &&
    areTableNames(tags, checker) &&
    rows.filter(({ labels }) => labels === 'none').length < 2 &&
    // A table makes all its handlers before it calls one, and `oneOf` reads the value again.
    rows.every(({ handler }) => isInline(unwrap(handler)) || canReadTwice(handler, checker)) &&
    (canReadTwice(value, checker) || !rows.some(isShared))
  return isSafe ? { key, rows, ending } : undefined
}

function isShared({ labels }: PlannedHandler): boolean {
  return Array.isArray(labels) && labels.length > 1
}

/** `when` reads the tag once, where ts-pattern ran a getter for each arm. */
function hasPlainTag({ types }: Spot, key: string): boolean {
  return !types.some((type) => isPrimitive(type) || isGetter(type.getProperty(key)))
}

function alternativesOf(pattern: Expression, checker: TypeChecker): Expression[] {
  return ts.isCallExpression(pattern) && memberOfP(pattern.expression, checker) === 'union'
    ? pattern.arguments.flatMap((each) => alternativesOf(each, checker))
    : [pattern]
}

function soleField(pattern: Expression): { key: string; value: Expression } | undefined {
  const [property, ...others] = ts.isObjectLiteralExpression(pattern) ? pattern.properties : []
  if (!property || others.length > 0 || !ts.isPropertyAssignment(property)) return undefined
  const key = nameOf(property.name)
  return key === undefined ? undefined : { key, value: property.initializer }
}

function labelsOf(
  patterns: Expression[],
  key: string | undefined,
  checker: TypeChecker,
): Expression[] | 'none' | undefined {
  const alternatives = patterns.flatMap((each) => alternativesOf(each, checker))
  if (key === undefined) {
    const absent = alternatives.map((each) => memberOfP(each, checker) ?? each.getText()).sort()
    return ['nullish', 'null,undefined'].includes(absent.join()) ? 'none' : alternatives
  }
  const fields = alternatives.map(soleField)
  if (!fields.every((field) => field?.key === key)) return undefined
  return fields.flatMap((field) => (field ? alternativesOf(field.value, checker) : []))
}
