import type { Expression } from 'typescript'
import { Obstacle } from '../candidate.js'
import { indentAt } from '../editing/lines.js'
import type { Rewrite } from '../editing/rewrite.js'
import { quoted } from '../output/place.js'
import { ts } from '../project/typescript.js'
import { type ChainLink, type MatchChain, readArm } from './chain.js'
import { adaptHandler } from './handlers.js'
import { readAlternatives } from './patterns/helpers.js'
import type { PatternJob } from './patterns/reading.js'
import { requireNoEarlyReads } from './read-order.js'

/** Converts a chain to `cases`. An ending that it has keeps its name. */
export function convertToCases(chain: MatchChain, job: PatternJob): void {
  const { rewrite } = job
  const { start, links, ending } = chain
  rewrite.replaceNode(start.expression, rewrite.use('cases'))

  const [input, output] = start.typeArguments ?? []
  if (input && output) {
    rewrite.replaceCode(input.end, output.end, '')
    rewrite.insert(start.end, `.returns<${output.getText()}>()`)
  }

  for (const link of links) {
    const { call, method } = link
    if (method.text === 'narrow') rewrite.replaceCode(link.before.end, call.end, '')
    else rewrite.replaceNode(method, method.text === 'returnType' ? 'returns' : 'on')
    if (method.text === 'with') convertArm(link, chain, job)
    const [test, handler] = call.arguments
    if (method.text !== 'when' || !test || !handler) continue
    job.predicates.push(test)
    explainFalseTest(test, rewrite)
    adaptHandler(handler, [], rewrite)
  }
  if (chain.isVersion4 && ending) {
    const laterArguments = [...links.slice(1), ending].flatMap(({ call }) => [...call.arguments])
    requireNoEarlyReads(laterArguments, job)
  }
  const [fallback] = ending?.call.arguments ?? []
  if (fallback && chain.isVersion4) adaptHandler(fallback, [], rewrite)
  const last = links.at(-1)
  if (ending)
    rewrite.explain(
      ending.method,
      'It may leave a case unhandled, or have too many combinations to prove. Add an arm, or end it with .otherwise.',
    )
  else if (last) rewrite.insert(last.call.end, '.otherwise(() => {})')
}

function convertArm(link: ChainLink, { spot }: MatchChain, job: PatternJob): void {
  const { rewrite } = job
  const { patterns, test, handler } = readArm(link, rewrite.draft.checker)
  const arm: PatternJob = { ...job, predicates: test ? [test] : [] }
  const { selections } = readAlternatives(patterns, spot, arm)
  const [predicate] = arm.predicates
  if (predicate && selections.some(({ path }) => path.length > 0))
    throw new Obstacle(
      `${quoted(predicate)} could change what is selected, which would now be read after it. Read that part in the handler instead.`,
    )
  for (const each of test ? [...patterns, test] : patterns) explainFalseTest(each, rewrite)
  job.predicates.push(...arm.predicates)
  if (new Set(selections.map(({ name }) => name)).size < selections.length)
    throw new Obstacle(
      `${quoted(patterns[0] as Expression)} selects twice under one name. Give each part its own.`,
    )
  if (patterns.length > 1 || patterns.some(ts.isSpreadElement)) wrapInAnyOf(patterns, rewrite)
  for (const pattern of patterns) explainMisfit(pattern, rewrite)
  adaptHandler(handler, selections, rewrite)
}

function explainFalseTest(test: Expression, rewrite: Rewrite): void {
  rewrite.explain(
    test,
    'A class, an async function or a schema is used as a test, which nearly every value passes. Correct that first.',
    /Calling this tests nothing|A promise is always truthy|A schema is no pattern/,
  )
}

export function explainMisfit(pattern: Expression, rewrite: Rewrite): void {
  rewrite.explain(
    pattern,
    'A pattern can never fit, going by the types, which may be a bug. Correct it or remove its arm.',
    /NoValueFits|NoSuchKey|does not exist in type 'PatternsByKey|^(Type|Argument of type) '["\d\w.-]+' is not assignable to (?!.*WrongPattern)/,
  )
}

function wrapInAnyOf(patterns: Expression[], rewrite: Rewrite): void {
  const { end } = patterns.at(-1) as Expression
  rewrite.wrap((patterns[0] as Expression).getStart(), end, `${rewrite.use('anyOf')}(`, ')')
}

/** `.run()` is `.exhaustive()` without the check. If that check fails, it needs this ending. */
export function endByThrowing(ending: ChainLink, rewrite: Rewrite): void {
  const { file, style } = rewrite.draft
  const indent = indentAt(file.text, ending.method.getStart())
  const statement = `throw new ${rewrite.use('UnmatchedValueError')}(value)${style.semicolon}`
  const body = `{\n${indent}${style.indent}${statement}\n${indent}}`
  rewrite.replaceCode(ending.method.getStart(), ending.call.end, `otherwise((value) => ${body})`)
}
