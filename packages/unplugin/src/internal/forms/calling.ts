// How the output calls the user's functions, and hands the user's values to its own.
import type { Node } from 'oxc-parser'
import { type Code, code, join, lastLineOf } from '../rewriting/code.js'
import { isFunction, isPath } from '../rewriting/syntax.js'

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
