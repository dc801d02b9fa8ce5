// Finds the calls of `match` and `isMatching`, under whatever name they are imported.
import type { CallExpression } from 'typescript'
import type { Source } from '../project/project.js'
import { ts } from '../project/typescript.js'
import { findAll, scopedNamesIn } from '../syntax/nodes.js'
import { exportNamedBy } from './api.js'

export interface TsPatternCall {
  call: CallExpression
  name: string
}

const functions = ['match', 'isMatching']

export function tsPatternCallsIn({ file, subproject }: Source): TsPatternCall[] {
  const imports = file.statements.filter(
    (each) => ts.isImportDeclaration(each) || ts.isImportEqualsDeclaration(each),
  )
  const imported = new Set(imports.flatMap(scopedNamesIn).map(({ text }) => text))

  // To look up any other callee, the compiler would have to check the code around it.
  return findAll(file, ts.isCallExpression).flatMap((call) => {
    const callee = call.expression
    const isMember = ts.isPropertyAccessExpression(callee) && functions.includes(callee.name.text)
    const root = isMember ? callee.expression : callee
    if (!ts.isIdentifier(root) || !imported.has(root.text)) return []
    const name = exportNamedBy(callee, subproject.checker)
    return name && functions.includes(name) ? { call, name } : []
  })
}
