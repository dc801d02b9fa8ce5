// Recognises the body of `steps`, and its `need`.
import { ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils'
import type { LintedFile } from './linted-file.js'
import { ourFunctionCalledBy } from './our-exports.js'

export type WrittenFunction =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression

/** The functions around a node, from the innermost outwards. */
export function functionsAround({ source }: LintedFile, node: TSESTree.Node): WrittenFunction[] {
  return source.getAncestors(node).filter(ASTUtils.isFunction).reverse()
}

export function isStepsBody(file: LintedFile, node: WrittenFunction): boolean {
  const call = node.parent
  if (!node.generator || call.type !== 'CallExpression' || call.arguments[0] !== node) return false
  const typed = file.services.esTreeNodeToTSNodeMap.get(call)
  return ourFunctionCalledBy(file.checker, typed) === 'helpers.steps'
}

/** The body's `need`, under whatever name, if it has one. */
export function needOf(
  { source }: LintedFile,
  body: WrittenFunction,
): TSESLint.Scope.Variable | undefined {
  const need = body.params.find((each) => each.type !== 'Identifier' || each.name !== 'this')
  return source.getDeclaredVariables(body).find(({ identifiers }) => identifiers[0] === need)
}
