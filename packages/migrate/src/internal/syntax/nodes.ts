import type {
  ArrowFunction,
  Expression,
  FunctionExpression,
  Identifier,
  Node,
  SourceFile,
} from 'typescript'
import { ts } from '../project/typescript.js'

/** The nodes at or below `root` that pass a test, in source order. `enter` can keep it out of some. */
export function findAll<Found extends Node = Node>(
  root: Node,
  test: ((node: Node) => node is Found) | ((node: Node) => boolean),
  enter: (node: Node) => boolean = () => true,
): Found[] {
  const found: Found[] = []
  // A loop, as generated code can nest deeper than the call stack.
  const pending = [root]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (test(node)) found.push(node as Found)
    if (!enter(node)) continue
    const children: Node[] = []
    ts.forEachChild(node, (child) => void children.push(child))
    for (const child of children.reverse()) pending.push(child)
  }
  return found
}

export function holds(node: Node, position: number): boolean {
  return node.getStart() <= position && position < node.end
}

/** An expression without the brackets and type assertions around it, which do nothing at run time. */
export function unwrap(node: Expression): Expression {
  return isWrapper(node) ? unwrap(node.expression) : node
}

function isWrapper(node: Node): node is Node & { expression: Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isTypeAssertionExpression(node)
  )
}

export type InlineFunction = ArrowFunction | FunctionExpression

export function isInline(node: Node): node is InlineFunction {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node)
}

/** Whether reading an expression twice, or at another moment, does nothing: `'a'`, `-1`, `a.b`. */
export function isHarmless(given: Expression): boolean {
  const node = unwrap(given)
  if (ts.isPropertyAccessExpression(node)) return isHarmless(node.expression)
  if (ts.isPrefixUnaryExpression(node))
    return node.operator === ts.SyntaxKind.MinusToken && isHarmless(node.operand)
  const { TrueKeyword, FalseKeyword, NullKeyword, ThisKeyword } = ts.SyntaxKind
  return (
    ts.isIdentifier(node) ||
    ts.isLiteralExpression(node) ||
    [TrueKeyword, FalseKeyword, NullKeyword, ThisKeyword].includes(node.kind)
  )
}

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

/** False for a name that is not looked up in a scope, such as `b` in `a.b` or in `{ b: 1 }`. */
export function isScopedName(node: Node): node is Identifier {
  if (!ts.isIdentifier(node)) return false
  const { parent } = node
  if (ts.isBindingElement(parent) || ts.isImportSpecifier(parent))
    return parent.propertyName !== node
  if (ts.isQualifiedName(parent)) return parent.right !== node
  const namesMember =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    ts.isEnumMember(parent) ||
    ts.isJsxAttribute(parent)
  return !(namesMember && parent.name === node)
}

export function scopedNamesIn(root: Node): Identifier[] {
  return findAll(root, isScopedName)
}

/** `wanted`, with a number after it if that name is used anywhere in `root`. */
export function unusedName(wanted: string, root: Node): string {
  const used = new Set(scopedNamesIn(root).map(({ text }) => text))
  let name = wanted
  for (let count = 2; used.has(name); count++) name = `${wanted}${count}`
  return name
}

export function isTypeScript({ fileName }: SourceFile): boolean {
  return /\.[cm]?tsx?$/.test(fileName)
}

export function isIdentifierText(text: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text)
}
