// Destructuring reads a field when the handler starts, so nothing may happen before the branch reads it.
import type { Identifier, Node, PropertyAccessExpression, TypeChecker } from 'typescript'
import { ts } from '../project/typescript.js'
import { findAll, isWrapper, isWritten } from '../syntax/nodes.js'

/** The reads of a field, if every mention of the value is one that may as well come first. */
export function earlyReads(
  holder: Node,
  mentions: Identifier[],
  checker: TypeChecker,
): PropertyAccessExpression[] | undefined {
  const limit = Math.min(...findAll(holder, () => true).map(endOfCertainty))
  const reads = mentions
    .map(({ parent }) => parent)
    .filter(ts.isPropertyAccessExpression)
    .filter((it) => it.end <= limit && !isWritten(it) && !isCalled(it))
    .filter((it) => checker.getSymbolAtLocation(it)?.declarations?.some(ts.isAccessor) === false)
  return reads.length === mentions.length ? reads : undefined
}

/** From where on a node may have changed a field, or may skip, repeat or put off a read. */
function endOfCertainty(node: Node): number {
  if (ts.isCallLikeExpression(node) || ts.isSpreadElement(node)) return node.end
  if (ts.isExpression(node) && isWritten(node)) return node.parent.end
  if (ts.isIfStatement(node)) return node.expression.end
  const isChoice = /^(\?\.?|(&&|\|\||\?\?)=?)$/.test(ts.tokenToString(node.kind) ?? '')
  // Some frameworks read the values in JSX later.
  const kinds = [
    ts.isFunctionLike,
    ts.isClassLike,
    ts.isTryStatement,
    ts.isBindingElement,
    ts.isJsxExpression,
  ]
  const hasOwnFlow = ts.isIterationStatement(node, false) || kinds.some((test) => test(node))
  return isChoice || hasOwnFlow ? node.pos : Number.POSITIVE_INFINITY
}

/** A method would lose its `this`, and `<icon />` is not `<shape.icon />`. */
function isCalled(node: Node): boolean {
  const { parent } = node
  if (isWrapper(parent)) return isCalled(parent)
  return ts.isCallOrNewExpression(parent)
    ? parent.expression === node
    : ts.isCallLikeExpression(parent)
}
