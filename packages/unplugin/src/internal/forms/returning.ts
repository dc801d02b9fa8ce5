import type { Node } from 'oxc-parser'
import { type Code, code } from '../rewriting/code.js'

/**
 * A statement that returns what a function written in place gives for `input`. An arrow function
 * that is one expression needs no call, which makes the output smaller and quicker.
 */
export function returning(handler: Node, input: string): Code {
  if (
    handler.type === 'ArrowFunctionExpression' &&
    handler.expression &&
    !handler.async &&
    !handler.typeParameters
  ) {
    const [parameter, second] = handler.params
    if (!parameter) return code`return (${handler.body});`
    const isPlain =
      /^(Identifier|ObjectPattern)$/.test(parameter.type) &&
      !(parameter as { optional?: boolean }).optional
    if (isPlain && !second) return code`{ let ${parameter} = ${input}; return (${handler.body}); }`
  }
  return code`return (${handler})(${input});`
}
