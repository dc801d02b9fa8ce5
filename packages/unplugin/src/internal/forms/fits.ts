// Turns   fits(x, { a: 1 })   into   (() => { const v = x; return !!(v?.a === 1); })()
// and     fits({ a: 1 })      into   ((v) => !!(v?.a === 1))
import type { CallExpression, Node } from 'oxc-parser'
import { isReferenceIdentifier } from 'oxc-walker'
import { code, lastLineOf, type Replacement } from '../rewriting/code.js'
import type { Scope } from '../rewriting/scope.js'
import type { Support } from '../rewriting/support.js'
import { argumentsOf, isFunction, isPath, leave, walk } from '../rewriting/syntax.js'
import { applied, runOn } from './calling.js'
import { Conditions } from './pattern.js'

/** A stored pattern is evaluated once, and the output reads its names at each test. */
function requireConstant(pattern: Node, scope: Scope): void {
  walk(pattern, (node, around) => {
    if (around.some(isFunction) || scope.importOf(node)?.from === '@unions/pattern') return
    const isName = node.type === 'Identifier' && isReferenceIdentifier(node, around.at(-1) ?? null)
    if (node.type === 'MemberExpression' || (isName && !scope.isConstant(node)))
      leave('the pattern is stored, and has a name whose value may change')
  })
}

export function compileFits(call: CallExpression, support: Support): Replacement[] {
  const [pattern, subject] = argumentsOf(call, 1, 2).reverse() as [Node, Node?]
  if (isPath(pattern)) leave('the pattern is from elsewhere')
  if (!subject) requireConstant(pattern, support.scope)

  const value = support.name('value')
  const conditions = new Conditions(support)
  const test = code`!!(${conditions.of(pattern, value)})`
  const { variables } = conditions.readings
  const compiled = subject
    ? runOn([value, subject], code`return ${test};`, call, support, variables)
    : applied([], code`(${[value, ...variables].join(', ')}) => ${test}${lastLineOf(call)}`, call)
  return [{ start: call.start, end: call.end, code: compiled }]
}
