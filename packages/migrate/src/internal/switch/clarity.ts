// Where a table would do the same as the `switch`, but be worse code.
import type { SwitchStatement, TypeChecker } from 'typescript'
import { Obstacle } from '../candidate.js'
import { placeOf } from '../output/place.js'
import { ts } from '../project/typescript.js'
import { unwrap } from '../syntax/nodes.js'
import { localSymbolOf } from '../syntax/symbols.js'
import { resultOf, type SwitchBranch } from './branches.js'

const mostLines = 8
const mostStatements = 2
const directive = /\/[/*]\s*(@ts-|\w+-(disable|ignore)|(c8|v8|istanbul) ignore)/

/** `shared` are the branches that become `oneOf`. */
export function requireClearTable(
  statement: SwitchStatement,
  branches: SwitchBranch[],
  shared: SwitchBranch[],
): void {
  const { text } = statement.getSourceFile()
  if (directive.test(text.slice(statement.pos, branches.at(-1)?.holder.end)))
    throw new Obstacle('A comment in it directs a tool, and would no longer be at the same code.')
  if (shared.length === 1 && branches.every((it) => it.isDefault || it === shared[0]))
    throw new Obstacle('All its cases share one branch, which a table would not make clearer.')

  for (const branch of branches) {
    const { holder, statements } = branch
    const lines = text.slice(statements[0]?.getStart(), statements.at(-1)?.end).split('\n').length
    if (statements.length > mostStatements || lines > (shared.includes(branch) ? 1 : mostLines))
      throw new Obstacle(
        `The branch at ${placeOf(holder)} is too long to read well in a table. Move it into a function.`,
      )
    // An assigned one would also lose the name that it takes from the variable.
    const result = resultOf(branch)
    if (result && [ts.isFunctionLike, ts.isClassLike].some((test) => test(unwrap(result))))
      throw new Obstacle(
        `The result at ${placeOf(result)} is a function or a class, which is hard to tell from its handler.`,
      )
  }
}

/** A scanner's `switch` runs for each character, where the cost of a match shows most. */
export function requireNoScanner({ expression }: SwitchStatement, checker: TypeChecker): void {
  const declaration = localSymbolOf(expression, checker)?.valueDeclaration
  const held = declaration && ts.isVariableDeclaration(declaration) && declaration.initializer
  const source = unwrap(held || expression)
  if (
    ts.isCallExpression(source) &&
    /\.(charCodeAt|codePointAt)$/.test(source.expression.getText())
  )
    throw new Obstacle("It is on a character's code, as in a scanner, where a table is far slower.")
}
