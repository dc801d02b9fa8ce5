import type { Expression, SwitchStatement, TypeChecker } from 'typescript'
import type { Rewrite } from '../editing/rewrite.js'
import { ts } from '../project/typescript.js'
import { localSymbolOf } from '../syntax/symbols.js'
import { functionAround } from './writes.js'

/** Says what the usual compile errors of a converted `switch` mean, and what to do about them. */
export function explainErrors(statement: SwitchStatement, rewrite: Rewrite): void {
  const { expression, caseBlock } = statement
  const home = functionAround(statement)
  if (/@ts-(expect-error|ignore)/.test(caseBlock.getText()))
    rewrite.explain(
      statement,
      'An error that a directive hides in it may move to another line. If so, fix that error first.',
    )
  if (ts.isTypeOfExpression(expression))
    rewrite.explain(
      caseBlock,
      'Its branches rely on how `typeof` narrows. Write it with `cases` and `typeOf`.',
    )
  if (isTakenApart(expression, rewrite.draft.checker))
    rewrite.explain(
      caseBlock,
      'Its tag may narrow other variables, which a handler would not see. If so, switch on a property of the whole value, such as `action.type`, and read the rest from that value.',
    )
  rewrite.explain(
    home,
    'A handler can only use a variable that is declared with a type or a value. Give it a type.',
    /^Variable .* implicitly has/,
  )
  rewrite.explain(
    caseBlock,
    'A handler is a function, so it may not see how a variable or a property was narrowed. If so, put that in a const first.',
    /is possibly|does not exist on type|is not assignable to|is of type 'unknown'/,
  )
  rewrite.explain(
    home,
    'The code after the switch relies on how it narrows a type. Move that code into a default.',
    /type 'never'/,
  )
}

/** True of `pair[0]`, and of `type` after `const { type } = action` or `const type = action.type`. */
function isTakenApart(tag: Expression, checker: TypeChecker): boolean {
  if (ts.isElementAccessExpression(tag)) return ts.isNumericLiteral(tag.argumentExpression)
  const declaration = ts.isIdentifier(tag) && localSymbolOf(tag, checker)?.valueDeclaration
  if (!declaration) return false
  const value = ts.isVariableDeclaration(declaration) && declaration.initializer
  return value ? ts.isPropertyAccessExpression(value) : ts.isBindingElement(declaration)
}
