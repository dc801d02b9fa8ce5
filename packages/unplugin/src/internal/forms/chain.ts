// Turns   cases(x).on({ a: 1 }, f).otherwise(g)
// into    ((v) => { if (isObject(v) && v.a === 1) return (f)(v); return (g)(v) })(x)
import type { CallExpression, Node } from 'oxc-parser'
import { type Code, code, join, type Replacement } from '../rewriting/code.js'
import type { Support } from '../rewriting/support.js'
import { argumentsOf, isFunction, isPath, leave, nameOf } from '../rewriting/syntax.js'
import { Conditions } from './pattern.js'
import { returning } from './returning.js'

/** The method calls that follow `start`, up to the one that ends the chain. */
function linksOf(start: Node, ancestors: Node[]): [method: string, call: CallExpression][] {
  const links: [string, CallExpression][] = []
  for (let at = ancestors.length - 1, object = start; ; at -= 2) {
    const [member, call] = [ancestors[at], ancestors[at - 1]]
    const isLink =
      member?.type === 'MemberExpression' &&
      member.object === object &&
      call?.type === 'CallExpression' &&
      call.callee === member
    if (!isLink) leave('the chain does not end here')
    const method = nameOf(member.property, member.computed) ?? ''
    links.push([method, call])
    if (method === 'exhaustive' || method === 'otherwise') return links
    if (method !== 'on' && method !== 'returns') leave('the chain does not end here')
    object = call
  }
}

/** The chain evaluates even the arms that it never reaches, so these must be free of effects. */
function calleeOf(node: Node): Code {
  if (isFunction(node)) return code`(${node})`
  if (!isPath(node)) leave('a handler is neither a name nor a function written in place')
  // A member would be called with its object as `this`.
  return node.type === 'Identifier' ? node : code`(0, ${node})`
}

export function compileChain(
  start: CallExpression,
  ancestors: Node[],
  support: Support,
): Replacement {
  const [subject] = argumentsOf(start, 1) as [Node]
  const links = linksOf(start, ancestors)
  const [ending, last] = links.pop() as [string, CallExpression]
  const value = support.name('value')
  const conditions = new Conditions(support)
  const resultOf = (handler: Node): Code =>
    isFunction(handler) ? returning(handler, value) : code`return ${calleeOf(handler)}(${value});`

  const statements = links.flatMap(([method, call]) => {
    if (method === 'returns') return argumentsOf(call, 0)
    const [pattern, ...functions] = argumentsOf(call, 2, 3) as [Node, ...Node[]]
    const handler = functions.pop() as Node
    const tests = functions.map((test) => code`${calleeOf(test)}(${value})`)
    return [
      code`if (${join([conditions.of(pattern, value), ...tests], ' && ')}) ${resultOf(handler)}`,
    ]
  })

  const [fallback] = ending === 'otherwise' ? argumentsOf(last, 1) : argumentsOf(last, 0, 1)
  const isSure = ending === 'otherwise' || (fallback && isFunction(fallback))
  if (fallback) statements.push(code`${isSure ? '' : code`if (${fallback}) `}${resultOf(fallback)}`)
  if (!isSure)
    statements.push(
      `throw new ${support.imported('@unions/pattern', 'UnmatchedValueError')}(${value});`,
    )

  const body = code`{ ${conditions.declaration()}${join(statements, ' ')} }`
  return { start: last.start, end: last.end, code: code`((${value}) => ${body})((${subject}))` }
}
