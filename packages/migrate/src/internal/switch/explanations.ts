import type { SwitchStatement } from 'typescript'
import type { Rewrite } from '../editing/rewrite.js'
import { functionAround } from './writes.js'

/** Says what the usual compile errors of a converted `switch` mean, and what to do about them. */
export function explainErrors(statement: SwitchStatement, rewrite: Rewrite): void {
  const home = functionAround(statement)
  rewrite.explain(
    home,
    'A handler can only use a variable that is declared with a type or a value. Give it a type.',
    /^Variable .* implicitly has/,
  )
  rewrite.explain(
    statement.caseBlock,
    'A handler is a function, so it may not see how a variable or a property was narrowed. If so, put that in a const first.',
    /is possibly|does not exist on type|is not assignable to|is of type 'unknown'/,
  )
  rewrite.explain(
    home,
    'The code after the switch relies on how it narrows a type. Move that code into a default.',
    /type 'never'/,
  )
}
