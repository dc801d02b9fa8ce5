// Reads `match(value).with(…).otherwise(…)` into its parts.
import type { CallExpression, Expression, MemberName, TypeChecker } from 'typescript'
import { Obstacle } from '../candidate.js'
import { quoted } from '../output/place.js'
import { ts } from '../project/typescript.js'
import { unwrap } from '../syntax/nodes.js'
import { membersOf } from '../syntax/types.js'
import type { Spot } from './patterns/reading.js'

/** One method call of a chain. */
export interface ChainLink {
  call: CallExpression
  method: MemberName
  /** The chain up to this call. */
  before: Expression
}

export interface MatchChain {
  start: CallExpression
  value: Expression
  spot: Spot
  /** The calls between the start and the ending. */
  links: ChainLink[]
  /** A chain that is a statement may have none. */
  ending: ChainLink | undefined
  /** It evaluates every arm before it tests one, and passes `.otherwise` the value twice. */
  isVersion4: boolean
}

/** The arguments of a `.with`. */
export interface WithArm {
  patterns: Expression[]
  test: Expression | undefined
  handler: Expression
}

/** `match(value)`, and the method calls that follow it, up to its ending if it has one. */
export function linksAfter(start: CallExpression): ChainLink[] {
  const links: ChainLink[] = []
  for (let before: Expression = start; !isEnding(links.at(-1)); ) {
    const access = before.parent
    if (!ts.isPropertyAccessExpression(access)) break
    const call = access.parent
    if (!ts.isCallExpression(call) || call.expression !== access) break
    links.push({ call, method: access.name, before })
    before = call
  }
  return links
}

function isEnding(link: ChainLink | undefined): boolean {
  return ['exhaustive', 'otherwise', 'run'].includes(link?.method.text ?? '')
}

export function readChain(start: CallExpression, checker: TypeChecker): MatchChain {
  const links = linksAfter(start)
  const ending = isEnding(links.at(-1)) ? links.pop() : undefined
  const [value] = start.arguments
  const isVersion4 = !checker.getTypeAtLocation(start).getProperty('returnType')
  // In version 4, no handler ran until the chain was ended.
  const runsUnended = !isVersion4 && ts.isExpressionStatement(links.at(-1)?.call.parent ?? start)
  if (!value || !(ending || runsUnended))
    throw new Obstacle(
      'The chain does not end here with .exhaustive(), .otherwise() or .run(). Write it as one expression.',
    )
  const unknown = links.find(
    ({ method }) => !['with', 'when', 'returnType', 'narrow'].includes(method.text),
  )
  if (unknown)
    throw new Obstacle(`@unions has no method like ${quoted(unknown.method)}. Remove it.`)
  const spot = { ...spotOf(value, checker), isTrusted: unwrap(value) === value }
  return { start, value, spot, links, ending, isVersion4 }
}

export function spotOf(value: Expression, checker: TypeChecker): Spot {
  return { types: membersOf(checker.getTypeAtLocation(value), checker) }
}

export function readArm({ call }: ChainLink, checker: TypeChecker): WithArm {
  const patterns = [...call.arguments]
  const handler = patterns.pop()
  if (!handler || ts.isSpreadElement(handler) || patterns.length === 0)
    throw new Obstacle(`The handler among ${quoted(handler ?? call)} cannot be told. Write it out.`)
  const second = patterns.length === 2 ? patterns[1] : undefined
  const isTest = second && checker.getTypeAtLocation(second).getCallSignatures().length > 0
  return { test: isTest ? patterns.pop() : undefined, patterns, handler }
}

/** Whether the chain throws when no arm fits. */
export function throwsIfUnmatched({ ending }: MatchChain): boolean {
  return ending?.call.arguments.length === 0
}
