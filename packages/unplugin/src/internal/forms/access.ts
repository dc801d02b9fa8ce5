// How the output gets at a table's handlers and dotted names.
import { type Code, code, lineOf } from '../rewriting/code.js'
import { isFunction, textOfPath } from '../rewriting/syntax.js'
import type { HandlerSyntax, Part } from './arms.js'
import { callOf } from './calling.js'

/** What a handler gets. For one that is not written in place, it may depend on the handler's value. */
export type Input = string | ((handler: string) => string)
const inputFor = (input: Input, handler: string): string =>
  typeof input === 'string' ? input : input(handler)

export interface Access {
  /** An expression for the value of a dotted name, which may stand anywhere, and more than once. */
  read(member: Part): string
  /** Goes before the test that leads to a handler. */
  lead(handler: HandlerSyntax): Code
  /** A statement that returns the handler's result, unless the handler is absent. */
  run(handler: HandlerSyntax, input: Input): Code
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
      const given = inputFor(input, variable)
      if (isFunction(handler.node)) return code`return (${handler.code})(${given});`
      if (!handler.mayBeAbsent) return code`return ${callOf(handler.node, given)};`
      return code`if ((${variable} = ${handler.code})) return ${variable}(${given});`
    },
  }
}

/** The whole table has been evaluated, and `read` gives the expression for each part. */
export function evaluated(read: (part: Part) => string): Access {
  return {
    read,
    lead: () => '',
    run(handler, input) {
      const statement = `return (0, ${read(handler)})(${inputFor(input, read(handler))});`
      return handler.mayBeAbsent ? `if (${read(handler)}) ${statement}` : statement
    },
  }
}
