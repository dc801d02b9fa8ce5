// Reads a table that is written in place.
import type { Node, ObjectPropertyKind } from 'oxc-parser'
import { type Code, code, lineOf } from '../rewriting/code.js'
import type { Scope } from '../rewriting/scope.js'
import {
  argumentsOf,
  isFunction,
  isPath,
  leave,
  literalOf,
  nameOf,
  textOfPath,
  walk,
  withoutTypes,
} from '../rewriting/syntax.js'
import { asArgument } from './calling.js'

type PropertySyntax = Exclude<ObjectPropertyKind, { type: 'SpreadElement' }>

/** Something that building the table evaluates. */
export interface Part {
  node: Node
  /** The entry that it is in. */
  entry: Node
  /** As an expression. For a method, the node is not one. */
  code: Code
}

export interface HandlerSyntax extends Part {
  /** If it is absent, the table passes over it. */
  mayBeAbsent: boolean
}

export interface Arm {
  /** The names that are spelt out. */
  names: string[]
  /** The others, such as an enum's members. */
  members: Part[]
  handler: HandlerSyntax
  /** Its handler gets the whole value, even in `match`. */
  isOneOf: boolean
}

export interface TableSyntax {
  arms: Arm[]
  fallback?: HandlerSyntax
  none?: HandlerSyntax
  /** Every handler and member, and whatever else could have an effect, in the order of the source. */
  parts: Part[]
}

export const countNames = (arms: Arm[]): number =>
  arms.reduce((sum, { names, members }) => sum + names.length + members.length, 0)

export const hasDottedNames = (arms: Arm[]): boolean =>
  arms.some(({ members }) => members.length > 0)

export function partOf(node: Node, entry: Node): Part {
  return { node, entry, code: asArgument(node) }
}

function handlerOf(part: Part, isMethod: boolean): HandlerSyntax {
  const { node } = part
  if (!isMethod) return { ...part, mayBeAbsent: !isFunction(node) }
  walk(node, ({ type }) => {
    if (type === 'Super') leave('a method uses super')
    // It knows a component by the JSX in its methods, but not by that in its nested functions.
    if (type.startsWith('JSX')) leave('a method holds JSX, which React Compiler looks for')
  })
  const { async, generator } = node as { async?: boolean; generator?: boolean }
  const keyword = `${async ? 'async ' : ''}function${generator ? '*' : ''} `
  return { ...part, code: code`${lineOf(node)}${keyword}${node}`, mayBeAbsent: false }
}

/** By convention, a minifier renames such a key. The string that we compare with would stay. */
const mayBeRenamed = (name: string): boolean => /^[_$].|.[_$]$/.test(name)

export function tableOf(node: Node, value: Node | undefined, scope: Scope): TableSyntax {
  if (node.type !== 'ObjectExpression') leave('the table is from elsewhere')
  const table: TableSyntax = { arms: [], parts: [] }
  const given = new Set<string>()
  const once = (name: string): string => {
    if (given.has(name)) leave(`"${name}" is given twice`)
    given.add(name)
    return name
  }

  /** Splits keys into those that are spelt out and those that are read. */
  function namesOf(keys: Node[], computed: boolean, entry: Node): Pick<Arm, 'names' | 'members'> {
    const arm: Pick<Arm, 'names' | 'members'> = { names: [], members: [] }
    for (const key of keys.map(withoutTypes)) {
      const name = nameOf(key, computed)
      const isMember = key.type === 'MemberExpression' && isPath(key)
      if (name !== undefined) arm.names.push(name)
      else if (isMember) arm.members.push(partOf(key, entry))
      else leave('a key is neither a literal nor a member such as Kind.Box')
    }
    return arm
  }

  function addOneOf(spread: Node): void {
    if (
      spread.type !== 'CallExpression' ||
      scope.exportOf(spread.callee, '@unions/helpers') !== 'oneOf'
    )
      leave('the table has a spread other than oneOf')
    const unused = argumentsOf(spread, 3, 4)
    const [tags, last] = unused.splice(-2) as [Node, Node]
    // A member could be an array of tags.
    if (tags.type !== 'ArrayExpression' && nameOf(tags, true) === undefined)
      leave("oneOf's tags are from elsewhere")
    const keys =
      tags.type === 'ArrayExpression' ? tags.elements.filter((tag) => tag !== null) : [tags]
    const { names, members } = namesOf(keys, true, spread)
    const handler = { ...partOf(last, spread), mayBeAbsent: false }
    // The call's own value is read anyway. Any other may throw, or be the last use of an import.
    const isValue = (each: Node): boolean =>
      !!value && isPath(value) && isPath(each) && textOfPath(each) === textOfPath(value)
    const effects = unused.filter((each) => !literalOf(each) && !isValue(each))
    table.parts.push(...effects.map((each) => partOf(each, spread)), ...members, handler)
    table.arms.push({
      names: [...new Set(names)].filter((name) => name !== '_').map(once),
      members,
      handler,
      isOneOf: true,
    })
  }

  function addProperty(entry: PropertySyntax): void {
    const { key, computed } = entry
    if (entry.kind !== 'init') leave('the table has a getter or a setter')
    const isNone =
      computed && scope.exportOf(key, '@unions/core', '@unions/helpers', '@unions/array') === 'none'
    const { names, members } = isNone
      ? { names: ['[none]'], members: [] }
      : namesOf([key], computed, entry)
    if (names[0] === '__proto__' && !computed && !entry.method && !entry.shorthand)
      leave('"__proto__" sets the prototype of the table')
    if (key.type === 'Identifier' && !computed && mayBeRenamed(key.name))
      leave(`a minifier may rename ${key.name}, as it is not quoted`)
    names.forEach(once)
    const handler = handlerOf(partOf(withoutTypes(entry.value), entry), entry.method)
    table.parts.push(...members, handler)
    if (isNone) table.none = handler
    else if (names[0] === '_') table.fallback = handler
    else table.arms.push({ names, members, handler, isOneOf: false })
  }

  for (const entry of node.properties) {
    if (entry.type === 'SpreadElement') addOneOf(withoutTypes(entry.argument))
    else addProperty(entry)
  }
  return table
}
