// Small questions about a syntax tree.
import type { Node } from 'oxc-parser'
import { walk as walkTree } from 'oxc-walker'
import { quoted } from './code.js'

/** Thrown for a call whose rewrite cannot be proved safe. Its message is the reason. */
export class Unsafe extends Error {}

export function leave(reason: string): never {
  throw new Unsafe(reason)
}

/** Visits each node, with those around it, outermost first. */
export function walk(root: Node, visit: (node: Node, ancestors: Node[]) => void): void {
  const ancestors: Node[] = []
  walkTree(root, {
    enter(node) {
      visit(node, ancestors)
      ancestors.push(node)
    },
    leave: () => void ancestors.pop(),
  })
}

export function withoutTypes(node: Node): Node {
  const typed =
    node.type === 'TSAsExpression' ||
    node.type === 'TSSatisfiesExpression' ||
    node.type === 'TSTypeAssertion' ||
    node.type === 'TSNonNullExpression'
  return typed ? withoutTypes(node.expression) : node
}

/** A call's arguments, of which there must be one of these numbers. */
export function argumentsOf(call: { arguments: Node[] }, ...counts: number[]): Node[] {
  if (call.arguments.some(({ type }) => type === 'SpreadElement')) leave('an argument is a spread')
  if (!counts.includes(call.arguments.length)) leave('it has the wrong number of arguments')
  return call.arguments.map(withoutTypes)
}

/** The primitive that a node spells out, if it does. */
export function literalOf(node: Node): { value: unknown } | undefined {
  if (node.type === 'Literal') return 'regex' in node ? undefined : node
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0)
    return { value: node.quasis[0]?.value.cooked }
  if (node.type !== 'UnaryExpression' || node.operator !== '-') return undefined
  const value = literalOf(node.argument)?.value
  return typeof value === 'number' ? { value: -value } : undefined
}

/** The name that a property key spells, unless it takes evaluating. */
export function nameOf(key: Node, computed: boolean = false): string | undefined {
  if (key.type === 'Identifier' && !computed) return key.name
  const literal = literalOf(key)
  return literal && String(literal.value)
}

export function isFunction(node: Node): boolean {
  return node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression'
}

/** Whether a node is a name or a path such as `Kind.Box`. */
export function isPath(node: Node): boolean {
  if (node.type !== 'MemberExpression')
    return node.type === 'Identifier' || node.type === 'ThisExpression'
  return (!node.computed || literalOf(node.property) !== undefined) && isPath(node.object)
}

/** A path written out afresh, on one line and with no comments. */
export function textOfPath(node: Node): string {
  if (node.type !== 'MemberExpression') return node.type === 'Identifier' ? node.name : 'this'
  const [object, { property }] = [textOfPath(node.object), node]
  if (property.type === 'PrivateIdentifier') return `${object}.#${property.name}`
  const name = nameOf(property, node.computed) as string
  return node.computed ? `${object}[${quoted(name)}]` : `${object}.${name}`
}
