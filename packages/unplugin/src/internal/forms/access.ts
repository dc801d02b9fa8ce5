// How the output gets at a table's handlers and dotted names.
import { type Code, code, lineOf } from '../rewriting/code.js'
import { isFunction, textOfPath } from '../rewriting/syntax.js'
import type { HandlerSyntax, Part } from './arms.js'
import { callOf } from './calling.js'

export interface Access {
  /** An expression for the value of a dotted name, which may stand anywhere, and more than once. */
  read(member: Part): string
  /** Goes before the test that leads to a handler. */
  lead(handler: HandlerSyntax): Code
  /** A statement that returns the handler's result, unless the handler is absent. */
  run(handler: HandlerSyntax, input: string): Code
}

/**
 * Each handler is evaluated where it stands, and only if it is to run. Those that may be absent share
 * a `variable`, as one for each would fill the stack.
 */
export function inPlace(variable: string): Access {
  return {
    read: ({ node }) => textOfPath(node),
    lead: ({ entry }) => lineOf(entry),
    run(handler, input) {
      if (isFunction(handler.node)) return code`return (${handler.code})(${input});`
      if (!handler.mayBeAbsent) return code`return ${callOf(handler.node, input)};`
      return code`if ((${variable} = ${handler.code})) return ${variable}(${input});`
    },
  }
}

/** The whole table has been evaluated, and `read` gives the expression for each part. */
export function evaluated(read: (part: Part) => string): Access {
  return {
    read,
    lead: () => '',
    run(handler, input) {
      const statement = `return (0, ${read(handler)})(${input});`
      return handler.mayBeAbsent ? `if (${read(handler)}) ${statement}` : statement
    },
  }
}
