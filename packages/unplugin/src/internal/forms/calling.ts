// How the output calls the user's functions, and hands the user's values to its own.
import type { Node } from 'oxc-parser'
import { type Code, code, join, lastLineOf } from '../rewriting/code.js'
import type { Support } from '../rewriting/support.js'
import { isFunction, isPath, withoutTypes } from '../rewriting/syntax.js'

/** Whether nothing is lost if an expression is evaluated late, or never. */
export function canWait(node: Node): boolean {
  return isFunction(node) || isPath(node)
}

/** A call of a function that is written in place, or named. */
export function callOf(callee: Node, argument: Code): Code {
  // A member would be called with its object as `this`.
  return code`(${callee.type === 'MemberExpression' ? '0, ' : ''}${callee})(${argument})`
}

export function asArgument(node: Node): Code {
  return node.type === 'SequenceExpression' ? code`(${node})` : node
}

/** An argument, and the parameter that takes it. */
export type Given = [parameter: string, argument: Code]

/** `((a, b) => body)(A, B)`, in place of a call. The arguments are evaluated in the user's scope, in their order. */
export function applied(given: Given[], body: Code, call: Node): Code {
  const parameters = given.map(([parameter]) => parameter).join(', ')
  const values = given.map(([, argument]) => argument)
  return code`((${parameters}) => ${body})(${join(values, ', ')}${lastLineOf(call)})`
}

/** Whether an expression means the same inside a function of ours, and adds nothing to the stack. */
function onlyReads(node: Node | null): boolean {
  if (node?.type === 'ArrayExpression') return node.elements.every(onlyReads)
  return node !== null && isPath(withoutTypes(node))
}

/**
 * Runs statements on a value, in place of a call. Only one function of ours is on the stack while
 * they run, or recursion through a handler would overflow sooner than without the plugin.
 */
export function runOn(
  [variable, value]: [variable: string, value: Node],
  statements: Code,
  call: Node,
  support: Support,
  temporaries: string[] = [],
): Code {
  const [parameters, end] = [temporaries.join(', '), lastLineOf(call)]
  if (onlyReads(value))
    return code`((${parameters}) => { const ${variable} = ${value}; ${statements} ${end}})()`

  // Any other value may await, call a React hook or recurse, so it is evaluated in the user's scope.
  const make = support.name('make')
  const given: Given[] = [
    [variable, asArgument(value)],
    [make, code`(${variable}) => (${parameters}) => { ${statements} ${end}}`],
  ]
  return [applied(given, `${make}(${variable})`, call), '()']
}
