// Finds assignments, to tell whether a value can be read earlier or later than it was.
import type { Identifier, Node, PropertyAccessExpression, TypeChecker } from 'typescript'
import { placeOf } from '../output/place.js'
import type { Source } from '../project/project.js'
import { ts } from '../project/typescript.js'
import { findAll, isWrapper, scopedNamesIn } from '../syntax/nodes.js'
import { localSymbolOf } from '../syntax/symbols.js'

/** Whether an expression is assigned to, counted up or down, or deleted. */
export function isWritten(node: Node): boolean {
  const { parent } = node
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken
    const isAssignment =
      kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
    return isAssignment && parent.left === node
  }
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(parent.operator)
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.initializer === node
  const mayDestructure =
    isWrapper(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent.parent ?? parent)
  return ts.isDeleteExpression(parent) || (mayDestructure && isWritten(parent))
}

/** The mentions of a variable in `root`. */
export function mentionsOf(variable: Identifier, root: Node, checker: TypeChecker): Identifier[] {
  const symbol = localSymbolOf(variable, checker)
  return scopedNamesIn(root).filter(
    (each) => each.text === variable.text && localSymbolOf(each, checker) === symbol,
  )
}

/** The function or the file that declares a variable, and so holds all its mentions. */
export function scopeOf(variable: Identifier, checker: TypeChecker): Node {
  const declaration = localSymbolOf(variable, checker)?.declarations?.[0]
  return declaration ? functionAround(declaration) : variable.getSourceFile()
}

export function functionAround(node: Node): Node {
  return ts.findAncestor(node.parent, ts.isFunctionLike) ?? node.getSourceFile()
}

/** Tells whether any code assigns to the property that an expression reads. */
export type WriteTest = (read: PropertyAccessExpression, checker: TypeChecker) => boolean

/** A constructor's own assignments do not count, as they are over before anyone reads. */
export function propertyWritesIn(sources: Source[]): WriteTest {
  const writes = sources.flatMap(({ file, subproject }) =>
    findAll(file, ts.isPropertyAccessExpression)
      .filter((node) => isWritten(node) && !ts.isConstructorDeclaration(functionAround(node)))
      .map((node) => ({ node, subproject })),
  )
  const placesOf = (node: PropertyAccessExpression, checker: TypeChecker): string[] =>
    checker.getSymbolAtLocation(node)?.declarations?.map(placeOf) ?? []
  return (read, checker) => {
    const declared = placesOf(read, checker)
    return writes.some(({ node, subproject }) => {
      if (node.name.text !== read.name.text) return false
      const written = placesOf(node, subproject.checker)
      return declared.length === 0 || written.some((place) => declared.includes(place))
    })
  }
}
