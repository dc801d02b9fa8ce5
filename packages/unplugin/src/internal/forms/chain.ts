// Turns   cases(x).on({ a: 1 }, f).otherwise(g)
// into    (() => { const v = x; if (v?.a === 1) return (f)(v); return (g)(v) })()
import type { CallExpression, MemberExpression, Node } from 'oxc-parser'
import { type Code, code, join, lineOf, type Replacement } from '../rewriting/code.js'
import type { Support } from '../rewriting/support.js'
import { argumentsOf, isFunction, leave, nameOf } from '../rewriting/syntax.js'
import { callOf, canWait, runOn } from './calling.js'
import { Conditions } from './pattern.js'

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

const lineOfMethod = ({ callee }: CallExpression): Code =>
  lineOf((callee as MemberExpression).property)

export function compileChain(
  start: CallExpression,
  support: Support,
  ancestors: Node[],
): Replacement[] {
  const [subject] = argumentsOf(start, 1) as [Node]
  const links = linksOf(start, ancestors)
  const [ending, last] = links.pop() as [string, CallExpression]
  const value = support.name('value')
  const conditions = new Conditions(support)

  /** The chain evaluates even the arms that it never reaches, so these must be free of effects. */
  const checked = (handler: Node): Node =>
    canWait(handler)
      ? handler
      : leave('a handler is neither a name nor a function written in place')

  const statements = links.flatMap(([method, call]): Code[] => {
    if (method === 'returns') return argumentsOf(call, 0)
    const [pattern, ...functions] = argumentsOf(call, 2, 3) as [Node, ...Node[]]
    const [handler, guard] = functions.map(checked).reverse() as [Node, Node?]
    const tests = [conditions.of(pattern, value), ...(guard ? [callOf(guard, value)] : [])]
    if (guard) conditions.readings.forget()
    return [
      code`${lineOfMethod(call)}if (${join(tests, ' && ')}) return ${callOf(handler, value)};`,
    ]
  })

  const given = ending === 'otherwise' ? argumentsOf(last, 1) : argumentsOf(last, 0, 1)
  const [fallback] = given.map(checked)
  const fail = (): string => `throw new ${support.imported('UnmatchedValueError')}(${value});`
  const handler = support.name('handler')
  const end = !fallback
    ? fail()
    : ending === 'otherwise' || isFunction(fallback)
      ? code`return ${callOf(fallback, value)};`
      : code`const ${handler} = ${fallback}; if (${handler}) return ${handler}(${value}); ${fail()}`
  statements.push([lineOfMethod(last), end])

  const { variables } = conditions.readings
  const compiled = runOn([value, subject], join(statements, ' '), last, support, variables)
  return [{ start: last.start, end: last.end, code: compiled }]
}
