// Turns   steps(function* (need) { const a = yield* need(f()); return g(a) })
// into    (function (need) { if ((need = f()).tag !== "ok") return need; need = need.data; const a = need; return g(a) })()
//
// The parameter holds each variant and then its data, so nothing is declared.
import type { CallExpression, Node, ReturnStatement } from 'oxc-parser'
import {
  type Code,
  code,
  contains,
  join,
  lastLineOf,
  type Replacement,
} from '../../rewriting/code.js'
import type { Support } from '../../rewriting/support.js'
import { argumentsOf, leave, walk } from '../../rewriting/syntax.js'
import { asArgument } from '../calling.js'
import { canGoFirst } from './order.js'
import { type BodySyntax, readBody, type StepSyntax } from './read-body.js'

const isStatement = ({ type }: Node): boolean => /(?<!Block)Statement$|Declaration$/.test(type)

/** These may need their line breaks. */
const breaksOnOneLine =
  /Function|Class|^(Literal|TemplateElement|JSXText|TSTypeLiteral|TSMappedType)$/

/** `outer`, with the variable in place of a step inside it. What comes before the step must move. */
function withStepReplaced(
  outer: Node,
  step: StepSyntax | undefined,
  variable: string,
  source: string,
): Code {
  if (!step) return outer
  const moved = { start: outer.start, end: step.node.start }
  walk(outer, (node) => {
    if (
      breaksOnOneLine.test(node.type) &&
      contains(moved, node) &&
      /[\r\n]/.test(source.slice(node.start, node.end))
    )
      leave('a function, a text or a type of several lines comes before a need in its statement')
  })
  return [{ moved }, variable, { start: step.node.end, end: outer.end }]
}

/** Statements that return a failure, and otherwise leave the data in the variable. */
function testOf(
  step: StepSyntax,
  variant: Code,
  need: string,
  isAsync: boolean,
  support: Support,
): Code {
  const tags: Code[] = step.tags ?? ['"ok"']
  const isFailure =
    tags.length > 0
      ? join(
          tags.map((tag) => code`${need}.tag !== ${tag}`),
          ' && ',
        )
      : 'true'
  // An async generator pauses at each `yield*`. After an `await` it has just done so.
  const pause = isAsync && step.variant.type !== 'AwaitExpression' ? 'await ' : ''
  const settle =
    isAsync && !pause ? ` if (typeof ${need}?.then === "function") ${need} = await ${need};` : ''
  return code`${need} = (${variant});
    if (${isFailure}) return ${support.imported('checkTag')}(${need}.tag), ${pause}${need};
    ${need} = ${pause}${need}.data;${settle} `
}

/** A statement that has `steps`, innermost first, after the tests for them. */
function compileStatement(
  statement: Node,
  steps: StepSyntax[],
  body: BodySyntax,
  isAsync: boolean,
  support: Support,
): Replacement {
  const { need } = body
  const { source } = support
  const parent = steps[0]?.path[steps[0].path.indexOf(statement) - 1] as Node
  const isLoop = statement.type === 'ForOfStatement'
  if (
    (isLoop && parent.type === 'LabeledStatement') ||
    (/^For/.test(parent.type) && 'body' in parent && parent.body !== statement)
  )
    leave('a need is in the head of a loop')

  const tests = steps.map((step, at) => {
    const outer = steps[at + 1]?.variant ?? statement
    if (!step.path.includes(outer)) leave('a statement has two needs side by side')
    if (!canGoFirst(step.path.slice(step.path.indexOf(outer)), body.steadyDuring(step.node)))
      leave('a need may be skipped or repeated, or something in its statement must run before it')
    return testOf(
      step,
      withStepReplaced(step.variant, steps[at - 1], need, source),
      need,
      isAsync,
      support,
    )
  })
  const last = steps.at(-1)
  const isOnlyStep = statement.type === 'ExpressionStatement' && statement.expression === last?.node
  const rest =
    statement.type === 'ReturnStatement' && isAsync && body.guardedReturns.has(statement)
      ? code`return await (${withStepReplaced(statement.argument as Node, last, need, source)});`
      : isOnlyStep
        ? ''
        : withStepReplaced(statement, last, need, source)
  const isInList = parent.type === 'BlockStatement' || parent.type === 'SwitchCase'
  return {
    start: statement.start,
    end: statement.end,
    code: isInList ? [tests, rest] : code`{ ${tests}${rest} }`,
  }
}

/** An async generator awaits what it returns, before any `finally` block runs. */
function awaited({ argument }: ReturnStatement): Replacement[] {
  return argument
    ? [{ start: argument.start, end: argument.end, code: code` await (${argument})` }]
    : []
}

export function compileSteps(call: CallExpression, support: Support): Replacement[] {
  const [given, self] = argumentsOf(call, 1, 2) as [Node, Node?]
  if (given.type !== 'FunctionExpression' || !given.generator)
    leave('the body is not a generator that is written in place')
  const body = readBody(given, support.scope)

  const stepsByStatement = new Map<Node, StepSyntax[]>()
  for (const step of [...body.steps].sort((a, b) => a.node.end - b.node.end)) {
    const statement = step.path.filter(isStatement).at(-1) as Node
    stepsByStatement.set(statement, [...(stepsByStatement.get(statement) ?? []), step])
  }
  const returns = given.async
    ? [...body.guardedReturns].filter((each) => !stepsByStatement.has(each))
    : []
  const inside = [
    ...returns.flatMap(awaited),
    ...[...stepsByStatement].map(([statement, steps]) =>
      compileStatement(statement, steps, body, given.async, support),
    ),
  ]

  const plain = code`(${given.async ? 'async ' : ''}function ${given.id ?? ''}(${join(given.params, ', ')}) ${given.body as Node})`
  const invoked = self ? code`.call(${asArgument(self)}${lastLineOf(call)})` : '()'
  // Where two end at one place, the inner one must be written first.
  return [
    ...inside.sort((a, b) => b.start - a.start),
    { start: call.start, end: call.end, code: [plain, invoked] },
  ]
}
