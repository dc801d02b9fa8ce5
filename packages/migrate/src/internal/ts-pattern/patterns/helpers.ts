// The members of `P`, and the methods that they have.
import type { CallExpression, Expression, TypeChecker } from 'typescript'
import { Obstacle } from '../../candidate.js'
import type { ExportName } from '../../editing/import-names.js'
import { indentAt } from '../../editing/lines.js'
import type { Rewrite } from '../../editing/rewrite.js'
import { quoted } from '../../output/place.js'
import { ts } from '../../project/typescript.js'
import { constantOf } from '../../syntax/tags.js'
import { hasFlag, isPrimitive, membersOf } from '../../syntax/types.js'
import { isFromTsPattern, memberOfP } from '../api.js'
import { readPrimitive } from './plain-values.js'
import { type PatternJob, plainReading, type Reading, type Spot } from './reading.js'
import { convertRefinements } from './refinements.js'
import { spotAt } from './shapes.js'

/** Gives `undefined` if the node is no helper of ts-pattern's. */
export function convertHelper(node: Expression, spot: Spot, job: PatternJob): Reading | undefined {
  const { checker } = job.rewrite.draft
  const constant = memberOfP(node, checker)
  if (constant) return convertConstant(node, constant, job.rewrite)
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression))
    return undefined
  const name = memberOfP(node.expression, checker)
  if (name) return convertFunction(node, name, spot, job)
  const { expression: receiver, name: method } = node.expression
  if (!isFromTsPattern(checker.getSymbolAtLocation(method))) return undefined
  return convertMethod(node, receiver, method.text, spot, job)
}

function unsupported(node: Expression): Obstacle {
  return new Obstacle(`@unions has nothing like ${quoted(node)}. Write it with P.when instead.`)
}

function convertConstant(node: Expression, name: string, rewrite: Rewrite): Reading {
  if (['_', 'any', 'unknown'].includes(name)) rewrite.replaceNode(node, rewrite.use('anything'))
  else if (['string', 'number', 'boolean', 'bigint', 'symbol'].includes(name))
    rewrite.replaceNode(node, `${rewrite.use('typeOf')}(${rewrite.draft.style.quote(name)})`)
  else if (name === 'nullish') rewrite.replaceNode(node, rewrite.use('nullish'))
  else if (name === 'nonNullable')
    rewrite.replaceNode(node, `${rewrite.use('not')}(${rewrite.use('nullish')})`)
  else throw unsupported(node)
  return { ...plainReading, fitsMissingKey: name === 'nullish' }
}

function convertFunction(call: CallExpression, name: string, spot: Spot, job: PatternJob): Reading {
  const { rewrite } = job
  const [first] = call.arguments
  const rename = (to: ExportName): void =>
    rewrite.replaceCode(call.getStart(), call.arguments.pos, `${rewrite.use(to)}(`)

  if (name === 'select') return convertSelect(call, spot, job)
  if (name === 'union') {
    rename('anyOf')
    return readAlternatives(call.arguments, spot, job)
  }
  if (name === 'intersection') {
    rename('allOf')
    return readAll(call.arguments, spot, job)
  }
  if (name === 'array') {
    rename('arrayOf')
    if (!first) rewrite.insert(call.arguments.pos, rewrite.use('anything'))
    const each = first ? job.convert(first, spotAt(spot, '0', job), job) : plainReading
    if (each.selections.length === 0) return plainReading
    throw new Obstacle(
      `It selects from each element, in ${quoted(call)}. Map the array in the handler instead.`,
    )
  }

  if (!first || ts.isSpreadElement(first)) throw unsupported(call)
  if (name === 'optional') {
    rename('anyOf')
    rewrite.insert(first.getStart(), 'undefined, ')
    return readOptional(first, spot, job)
  }
  if (name === 'instanceOf') rename('instanceOf')
  else if (name === 'when') {
    keepOnly(first, call, rewrite)
    job.predicates.push(first)
  } else if (name === 'not' || name === 'shape') {
    rename(name === 'not' ? 'not' : 'allOf')
    // ts-pattern drops whatever is selected inside these.
    job.convert(first, spot, job)
  } else throw unsupported(call.expression)
  return plainReading
}

function convertMethod(
  call: CallExpression,
  receiver: Expression,
  name: string,
  spot: Spot,
  job: PatternJob,
): Reading {
  const { rewrite } = job
  const [first] = call.arguments
  if (name === 'select') {
    const reading = job.convert(receiver, spot, job)
    rewrite.replaceCode(receiver.end, call.end, '')
    return selecting(first && selectionName(first, rewrite), reading)
  }
  if (name === 'optional') {
    const reading = readOptional(receiver, spot, job)
    rewrite.wrap(receiver.getStart(), receiver.end, `${rewrite.use('anyOf')}(undefined, `, '')
    rewrite.replaceCode(receiver.end, call.end, ')')
    return reading
  }
  if (first && (name === 'and' || name === 'or')) {
    const reading = (name === 'and' ? readAll : readAlternatives)([receiver, first], spot, job)
    const opening = `${rewrite.use(name === 'and' ? 'allOf' : 'anyOf')}(`
    rewrite.wrap(receiver.getStart(), receiver.end, opening, '')
    rewrite.replaceCode(receiver.end, first.getStart(), ', ')
    return reading
  }
  if (!convertRefinements(call, spot, job)) throw unsupported(call)
  return plainReading
}

/** `P.select()`, `P.select(name)`, `P.select(pattern)` or `P.select(name, pattern)`. */
function convertSelect(call: CallExpression, spot: Spot, job: PatternJob): Reading {
  const { rewrite } = job
  const { checker } = rewrite.draft
  const [first, second] = call.arguments
  const isNamed =
    first && (second || checker.getTypeAtLocation(first).flags & ts.TypeFlags.StringLike)
  const given = isNamed ? second : first
  const pattern = given && !isUndefined(given, checker) ? given : undefined
  if (pattern) keepOnly(pattern, call, rewrite)
  else rewrite.replaceNode(call, rewrite.use('anything'))
  return selecting(
    isNamed ? selectionName(first, rewrite) : undefined,
    pattern ? job.convert(pattern, spot, job) : plainReading,
  )
}

/** `P.select` takes `undefined` for no pattern, and so fits anything. */
function isUndefined(pattern: Expression, checker: TypeChecker): boolean {
  const members = membersOf(checker.getTypeAtLocation(pattern), checker)
  const count = members.filter((each) => hasFlag(each, ts.TypeFlags.VoidLike)).length
  if (count > 0 && count < members.length)
    throw new Obstacle(
      `${quoted(pattern)} may be undefined, which in P.select fits anything. Give that case its own arm.`,
    )
  return count > 0
}

function selectionName(node: Expression, rewrite: Rewrite): string {
  const name = constantOf(node, rewrite.draft.checker)
  if (typeof name === 'string') return name
  throw new Obstacle(
    `The name of the selection ${quoted(node)} is not fixed. Write it as a string.`,
  )
}

function selecting(name: string | undefined, inner: Reading): Reading {
  return {
    ...inner,
    selections: [{ name, path: [] }, ...inner.selections],
    fittedMissingKey: false,
  }
}

/** Replaces a call with one of its arguments. */
function keepOnly(argument: Expression, call: CallExpression, rewrite: Rewrite): void {
  const depthAt = (node: Expression): number =>
    indentAt(rewrite.draft.file.text, node.getStart()).length
  rewrite.replaceCode(call.getStart(), argument.getStart(), '')
  rewrite.replaceCode(argument.end, call.end, '')
  rewrite.shift(argument.getStart(), argument.end, depthAt(call) - depthAt(argument))
}

function readPatterns(patterns: readonly Expression[], spot: Spot, job: PatternJob): Reading[] {
  const { checker } = job.rewrite.draft
  return patterns.map((pattern) => {
    if (!ts.isSpreadElement(pattern)) return job.convert(pattern, spot, job)
    const types = membersOf(checker.getTypeAtLocation(pattern), checker)
    if (types.every(isPrimitive)) return readPrimitive(types)
    throw new Obstacle(
      `${quoted(pattern)} spreads more than literals. List those patterns instead.`,
    )
  })
}

function readAll(patterns: readonly Expression[], spot: Spot, job: PatternJob): Reading {
  const selections = readPatterns(patterns, spot, job).flatMap((each) => each.selections)
  return { ...plainReading, selections }
}

/** The patterns of a union, or of an arm that lists several. */
export function readAlternatives(
  patterns: readonly Expression[],
  spot: Spot,
  job: PatternJob,
): Reading {
  const readings = readPatterns(patterns, spot, job)
  if (new Set(readings.map(({ selections }) => JSON.stringify(selections))).size > 1)
    throw new Obstacle(
      `Alternatives such as ${quoted(patterns[0] as Expression)} select different parts. Give each its own arm.`,
    )
  return {
    selections: readings[0]?.selections ?? [],
    fittedMissingKey: false,
    fitsMissingKey: readings.some((each) => each.fitsMissingKey),
  }
}

function readOptional(pattern: Expression, spot: Spot, job: PatternJob): Reading {
  const { selections } = job.convert(pattern, spot, job)
  if (selections.some(({ path }) => path.length > 0))
    throw new Obstacle(
      `It selects inside the optional ${quoted(pattern)}. Read that part with ?. in the handler instead.`,
    )
  return { selections, fittedMissingKey: true, fitsMissingKey: true }
}
