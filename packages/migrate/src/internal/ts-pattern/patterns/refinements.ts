// `P.string.includes('a')`, `P.number.gt(1).int()` and the like, which become a predicate. Only
// `startsWith` has a pattern of its own.
import type { CallExpression, Expression, TypeChecker } from 'typescript'
import { Obstacle } from '../../candidate.js'
import { quoted } from '../../output/place.js'
import { ts } from '../../project/typescript.js'
import { unusedName } from '../../syntax/nodes.js'
import { isFixedName } from '../../syntax/symbols.js'
import { constantOf } from '../../syntax/tags.js'
import { hasFlag } from '../../syntax/types.js'
import { memberOfP } from '../api.js'
import type { PatternJob, Spot } from './reading.js'

interface Refinement {
  name: string
  given: readonly Expression[]
}

/** A literal with no `g` flag, with which `test` would go on from where it last stopped. */
const testableExpression = /^\/(.*)\/([^g/]*)$/

const conditions: Record<string, (value: string, first?: string, second?: string) => string> = {
  endsWith: (text, end) => `${text}.endsWith(${end})`,
  includes: (text, part) => `${text}.includes(${part})`,
  regex: (text, expression = '') =>
    testableExpression.test(expression)
      ? `${expression}.test(${text})`
      : `${text}.match(${expression}) !== null`,
  length: (text, length) => `${text}.length === ${length}`,
  minLength: (text, least) => `${text}.length >= ${least}`,
  maxLength: (text, most) => `${text}.length <= ${most}`,
  between: (number, least, most) => `${number} >= ${least} && ${number} <= ${most}`,
  lt: (number, limit) => `${number} < ${limit}`,
  lte: (number, limit) => `${number} <= ${limit}`,
  gt: (number, limit) => `${number} > ${limit}`,
  gte: (number, limit) => `${number} >= ${limit}`,
  positive: (number) => `${number} > 0`,
  negative: (number) => `${number} < 0`,
  int: (number) => `Number.isInteger(${number})`,
  finite: (number) => `Number.isFinite(${number})`,
}

/** False if the call is not of that kind. */
export function convertRefinements(call: CallExpression, spot: Spot, job: PatternJob): boolean {
  const { rewrite } = job
  const { checker, style } = rewrite.draft
  const methods: Refinement[] = []
  let root: Expression = call
  while (ts.isCallExpression(root) && ts.isPropertyAccessExpression(root.expression)) {
    methods.unshift({ name: root.expression.name.text, given: root.arguments })
    root = root.expression.expression
  }
  const kind = memberOfP(root, checker)
  const prefixes = methods.filter(({ name }) => name === 'startsWith')
  const others = methods.filter(({ name }) => name !== 'startsWith')
  if (!kind || !others.every(({ name }) => Object.hasOwn(conditions, name))) return false
  if (methods.length === 1 && others.length === 0) {
    rewrite.replaceCode(call.getStart(), call.arguments.pos, `${rewrite.use('startsWith')}(`)
    return true
  }
  for (const argument of methods.flatMap(({ given }) => given)) requireFixed(argument, checker)

  const name = unusedName(kind === 'string' ? 'text' : 'value', call)
  const parts = prefixes.map(({ given }) => `${rewrite.use('startsWith')}(${given[0]?.getText()})`)
  // A pattern's field keeps its test, as data from a server is often not what its type says.
  const isKnownString =
    spot.isTrusted &&
    kind === 'string' &&
    spot.types.every((it) => hasFlag(it, ts.TypeFlags.StringLike))
  if (parts.length === 0 && !(isKnownString && others.every(needsNoTypeTest)))
    parts.push(`${rewrite.use('typeOf')}(${style.quote(kind)})`)
  // With no test before it, the predicate may get an `undefined` that is due to reach `.otherwise`.
  const mayBeAbsent = parts.length === 0
  const tests = others.map((method) => {
    const subject = mayBeAbsent && method.name !== 'regex' ? `${name}?` : name
    return conditions[method.name]?.(subject, ...method.given.map((each) => each.getText()))
  })
  if (others.length > 0) parts.push(`(${name}) => ${tests.join(' && ')}`)
  const pattern = parts.length > 1 ? `${rewrite.use('allOf')}(${parts.join(', ')})` : parts.join()
  // The scanner that finds comments would misread a regular expression.
  if (methods.some(({ name }) => name === 'regex'))
    rewrite.replace(call.getStart(), call.end, pattern)
  else rewrite.replaceNode(call, pattern)
  return true
}

/** A pattern read its argument when it was made. A predicate reads it each time that it tests. */
function requireFixed(argument: Expression, checker: TypeChecker): void {
  // A sticky expression keeps its place from one test to the next, so it must not be made anew.
  const isSticky = ts.isRegularExpressionLiteral(argument) && /y\w*$/.test(argument.text)
  const isLiteral = ts.isLiteralExpression(argument) || constantOf(argument, checker) !== undefined
  if (isSticky || !(isLiteral || isFixedName(argument, checker)))
    throw new Obstacle(`A predicate would read ${quoted(argument)} later. Put it in a const first.`)
}

/** A test of length would pass an array, and an expression's `test` reads `null` and `undefined` as words. */
function needsNoTypeTest({ name, given: [first] }: Refinement): boolean {
  if (name !== 'regex') return !/length/i.test(name)
  const [, source, flags] = first?.getText().match(testableExpression) ?? []
  if (source === undefined) return false
  return !['null', 'undefined'].some((word) => new RegExp(source, flags).test(word))
}
