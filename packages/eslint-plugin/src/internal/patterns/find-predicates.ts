// Finds the functions that a call will test a value with.
import type { TSESTree } from '@typescript-eslint/utils'
import ts from 'typescript'
import { chainTypesOf, mayBeInChain } from '../recognising/chain.js'
import { importedCalleeName, type LintedFile } from '../recognising/linted-file.js'
import { ourFunctionCalledBy } from '../recognising/our-exports.js'
import { initializerOf, unwrapped } from '../types/symbols.js'

const takingPatterns = ['allOf', 'anyOf', 'arrayOf', 'fits', 'not']

/** The patterns among the arguments of `.on`, `fits` or a helper, and the test of an arm. */
export function patternsGivenTo(
  file: LintedFile,
  node: TSESTree.CallExpression,
): { patterns: readonly ts.Expression[]; test?: ts.Expression | undefined } | undefined {
  const name = importedCalleeName(file, node) ?? ''
  const argumentsOf = (): readonly ts.Expression[] =>
    file.services.esTreeNodeToTSNodeMap.get(node).arguments

  if (name === 'on' && node.callee.type === 'MemberExpression' && mayBeInChain(file, node)) {
    const receiver = file.services.esTreeNodeToTSNodeMap.get(node.callee.object)
    if (!chainTypesOf(file.checker, receiver)) return undefined
    const args = argumentsOf()
    return { patterns: args.slice(0, 1), test: args.length > 2 ? args[1] : undefined }
  }
  if (!takingPatterns.includes(name)) return undefined
  // Query builders have a method called `not`, and types that are slow to work out.
  if (file.imports.length === 0 && node.callee.type !== 'Identifier') return undefined
  const call = file.services.esTreeNodeToTSNodeMap.get(node)
  if (ourFunctionCalledBy(file.checker, call) !== `pattern.${name}`) return undefined
  return { patterns: name === 'fits' ? argumentsOf().slice(-1) : argumentsOf() }
}

/**
 * The parts of a pattern that may be functions. It looks into a pattern that is stored in the same
 * file, but not into a helper, whose own call is checked.
 */
export function predicatesIn(
  checker: ts.TypeChecker,
  pattern: ts.Expression,
  followed: ts.Node[] = [],
): ts.Node[] {
  const inside = (part: ts.Expression): ts.Node[] => predicatesIn(checker, part, followed)
  const node = unwrapped(pattern)
  if (ts.isLiteralExpression(node) || ts.isOmittedExpression(node)) return []
  if (ts.isSpreadElement(node)) return inside(node.expression)
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(inside)
  if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(inside)
  if (ts.isObjectLiteralExpression(node))
    return node.properties.flatMap((property) => {
      if (ts.isPropertyAssignment(property)) return inside(property.initializer)
      if (ts.isShorthandPropertyAssignment(property)) return inside(property.name)
      if (ts.isSpreadAssignment(property)) return inside(property.expression)
      return ts.isMethodDeclaration(property) ? [property] : []
    })

  const stored = initializerOf(checker, node)
  const held = stored && unwrapped(stored)
  const isStoredPattern =
    held?.getSourceFile() === node.getSourceFile() &&
    (ts.isObjectLiteralExpression(held) || ts.isArrayLiteralExpression(held))
  if (!isStoredPattern) return [node]
  return followed.includes(held) ? [] : predicatesIn(checker, held, [...followed, held])
}
