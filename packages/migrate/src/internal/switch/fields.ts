// Destructuring reads a field when the handler starts, so nothing may happen before the branch reads it.
import type { Identifier, Node, PropertyAccessExpression, Type, TypeChecker } from 'typescript'
import { ts } from '../project/typescript.js'
import { findAll, isWrapper, isWritten } from '../syntax/nodes.js'
import { isGetter } from '../syntax/symbols.js'
import { isPrimitive, membersOf } from '../syntax/types.js'

/** The reads of a field, if every mention of the value is one that may as well come first. */
export function earlyReads(
  holder: Node,
  mentions: Identifier[],
  checker: TypeChecker,
): PropertyAccessExpression[] | undefined {
  const limit = Math.min(...findAll(holder, () => true).map((it) => endOfCertainty(it, checker)))
  const reads = mentions
    .map(({ parent }) => parent)
    .filter(ts.isPropertyAccessExpression)
    .filter((it) => it.end <= limit && !isWritten(it) && !isCalled(it))
    .filter((it) => checker.getSymbolAtLocation(it)?.declarations?.some(ts.isAccessor) === false)
  return reads.length === mentions.length ? reads : undefined
}

/** From where on a node may have changed a field, or may skip, repeat or put off a read. */
function endOfCertainty(node: Node, checker: TypeChecker): number {
  if (runsCode(node, checker)) return node.end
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

/** A call, or what may call a getter, an iterator or an object's `toString`. */
function runsCode(node: Node, checker: TypeChecker): boolean {
  const typesOf = (part: Node): Type[] => membersOf(checker.getTypeAtLocation(part), checker)
  if (ts.isTemplateSpan(node)) return !typesOf(node.expression).every(isPrimitive)
  if (ts.isSpreadAssignment(node))
    return typesOf(node.expression).some((type) => type.getProperties().some(isGetter))
  if (ts.isPropertyAccessExpression(node)) return isGetter(checker.getSymbolAtLocation(node))
  return ts.isCallLikeExpression(node) || ts.isSpreadElement(node)
}

/** A method would lose its `this`, and `<icon />` is not `<shape.icon />`. */
function isCalled(node: Node): boolean {
  const { parent } = node
  if (isWrapper(parent)) return isCalled(parent)
  return ts.isCallOrNewExpression(parent)
    ? parent.expression === node
    : ts.isCallLikeExpression(parent)
}
