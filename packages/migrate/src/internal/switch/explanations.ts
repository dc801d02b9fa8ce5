import type { SwitchStatement } from 'typescript'
import type { Rewrite } from '../editing/rewrite.js'

/** Says what the usual compile errors of a converted `switch` mean, and what to do about them. */
export function explainErrors(statement: SwitchStatement, rewrite: Rewrite): void {
  rewrite.explain(
    statement,
    'A directive in it would no longer be above its error. Fix that error first.',
    /^Unused '@ts-expect-error'/,
  )
  rewrite.explain(
    statement,
    'A handler can only use a variable that is declared with a type or a value. Give it a type.',
    /^Variable .* implicitly has/,
  )
  rewrite.explain(
    statement,
    'A handler may not see how a property, a `let` or a destructured field was narrowed. If so, keep the whole value in a const, and switch on its tag.',
    /is possibly|does not exist on type|is not assignable to|is of type 'unknown'/,
  )
}
