// Finds the calls of `match` and `isMatching`, under whatever name.
import type { CallExpression, Identifier, SourceFile } from 'typescript'
import type { Source } from '../project/project.js'
import { ts } from '../project/typescript.js'
import { findAll, scopedNamesIn } from '../syntax/nodes.js'
import { exportNamedBy, isFromTsPattern } from './api.js'

export interface TsPatternCall {
  call: CallExpression
  name: string
  /** False after `const test = match`, or `const { match } = await import('ts-pattern')`. */
  isImported: boolean
}

const functions = ['match', 'isMatching']

export function tsPatternCallsIn({ file, subproject }: Source): TsPatternCall[] {
  const imports = file.statements.filter(
    (each) => ts.isImportDeclaration(each) || ts.isImportEqualsDeclaration(each),
  )
  const imported = new Set(imports.flatMap(scopedNamesIn).map(({ text }) => text))
  const variables = file.text.includes('ts-pattern') ? [...functions, ...copiesIn(file)] : []

  const nameHeldBy = (variable: Identifier): string | undefined => {
    const symbol = subproject.checker.getTypeAtLocation(variable).getSymbol()
    return isFromTsPattern(symbol) ? symbol.name : undefined
  }

  // To look up any other callee, the compiler would have to check the code around it.
  return findAll(file, ts.isCallExpression).flatMap((call) => {
    const callee = call.expression
    const isMember = ts.isPropertyAccessExpression(callee) && functions.includes(callee.name.text)
    const root = isMember ? callee.expression : callee
    if (!ts.isIdentifier(root)) return []
    const importedName = imported.has(root.text)
      ? exportNamedBy(callee, subproject.checker)
      : undefined
    const mayBeHeld = !isMember && variables.includes(root.text)
    const name = importedName ?? (mayBeHeld ? nameHeldBy(root) : undefined)
    return name && functions.includes(name) ? { call, name, isImported: name === importedName } : []
  })
}

/** The `test` of each `const test = match`. */
function copiesIn(file: SourceFile): string[] {
  return findAll(file, ts.isVariableDeclaration)
    .filter(
      ({ initializer }) =>
        initializer && ts.isIdentifier(initializer) && functions.includes(initializer.text),
    )
    .map(({ name }) => name.getText())
}
