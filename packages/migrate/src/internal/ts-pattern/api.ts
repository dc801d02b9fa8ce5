// Recognises ts-pattern's exports, however they were imported or passed on.
import type { Expression, Node, Symbol as SymbolInfo, TypeChecker } from 'typescript'
import { ts } from '../project/typescript.js'
import { symbolOf } from '../syntax/symbols.js'

export function isFromTsPattern(symbol: SymbolInfo | undefined): symbol is SymbolInfo {
  const declaration = symbol?.declarations?.[0]
  return /\/node_modules\/ts-pattern\//.test(declaration?.getSourceFile().fileName ?? '')
}

/** The name under which ts-pattern exports what a node refers to. Its `Pattern` is `P`. */
export function exportNamedBy(node: Node, checker: TypeChecker): string | undefined {
  const symbol = symbolOf(node, checker)
  if (!isFromTsPattern(symbol)) return undefined
  const isNamespace = symbol.flags & ts.SymbolFlags.ValueModule
  return isNamespace && symbol.exports?.has(ts.escapeLeadingUnderscores('union'))
    ? 'P'
    : symbol.name
}

/** `'string'` for `P.string`, and `'union'` for `P.union`. */
export function memberOfP(node: Expression, checker: TypeChecker): string | undefined {
  if (!ts.isPropertyAccessExpression(node)) return undefined
  return exportNamedBy(node.expression, checker) === 'P' ? node.name.text : undefined
}
