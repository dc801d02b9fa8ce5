// Reads a table that is written in place.
import type { Node, ObjectPropertyKind } from 'oxc-parser'
import { type Code, code } from '../rewriting/code.js'
import type { Scope } from '../rewriting/scope.js'
import {
  argumentsOf,
  isFunction,
  isPath,
  leave,
  nameOf,
  walk,
  withoutTypes,
} from '../rewriting/syntax.js'
import { returning } from './returning.js'

type PropertySyntax = Exclude<ObjectPropertyKind, { type: 'SpreadElement' }>

export interface HandlerSyntax {
  /** A statement that returns its result for `input`. */
  run(input: string): Code
  /** If it is not written in place it may be absent, and the statement then does nothing. */
  mayBeAbsent?: boolean
}

export interface Arm {
  /** The names that are spelt out. */
  names: string[]
  /** The variables that hold the others, such as an enum's members. */
  computed: string[]
  handler: HandlerSyntax
}

export interface TableSyntax {
  arms: Arm[]
  fallback?: HandlerSyntax
  none?: HandlerSyntax
}

/** Evaluates an expression once, in its turn, as building the table would. Gives its variable. */
export type Evaluate = (expression: Node) => string

/** One that is `required` throws if it is absent, and is not passed over. */
export function handlerOf(
  node: Node,
  evaluate: Evaluate,
  required: boolean = false,
): HandlerSyntax {
  if (isFunction(node)) return { run: (input) => returning(node, input) }
  const variable = evaluate(node)
  return {
    run: (input) => `${required ? '' : `if (${variable}) `}return ${variable}(${input});`,
    mayBeAbsent: !required,
  }
}

function methodOf({ value }: PropertySyntax): HandlerSyntax {
  walk(value, ({ type }) => type === 'Super' && leave('a method uses super'))
  const { async, generator } = value as { async?: boolean; generator?: boolean }
  const keyword = `${async ? 'async ' : ''}function${generator ? '*' : ''}`
  return { run: (input) => code`return (${keyword}${value})(${input});` }
}

export function tableOf(node: Node, scope: Scope, evaluate: Evaluate): TableSyntax {
  if (node.type !== 'ObjectExpression') leave('the table is from elsewhere')
  const table: TableSyntax = { arms: [] }
  const given = new Set<string>()
  const once = (name: string): string => {
    if (given.has(name)) leave(`"${name}" is given twice`)
    given.add(name)
    return name
  }

  /** Splits keys into those that are spelt out and those that are read. */
  function namesOf(keys: Node[], computed: boolean): Omit<Arm, 'handler'> {
    const arm: Omit<Arm, 'handler'> = { names: [], computed: [] }
    for (const key of keys.map(withoutTypes)) {
      const name = nameOf(key, computed)
      // A plain variable, or a member of that name, could be `none` or hold '_'.
      const isMember =
        key.type === 'MemberExpression' &&
        isPath(key) &&
        nameOf(key.property, key.computed) !== 'none'
      if (name !== undefined) arm.names.push(name)
      else if (isMember) arm.computed.push(evaluate(key))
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
    const [tags, handler] = unused.splice(-2) as [Node, Node]
    for (const each of unused)
      if (each.type !== 'Identifier' && each.type !== 'Literal') evaluate(each)
    // A member could be an array of tags.
    if (tags.type !== 'ArrayExpression' && nameOf(tags, true) === undefined)
      leave("oneOf's tags are from elsewhere")
    const keys =
      tags.type === 'ArrayExpression' ? tags.elements.filter((tag) => tag !== null) : [tags]
    const { names, computed } = namesOf(keys, true)
    table.arms.push({
      names: [...new Set(names)].filter((name) => name !== '_').map(once),
      computed,
      handler: handlerOf(handler, evaluate, true),
    })
  }

  function addProperty(entry: PropertySyntax): void {
    if (entry.kind !== 'init') leave('the table has a getter or a setter')
    const isNone =
      entry.computed &&
      scope.exportOf(entry.key, '@unions/core', '@unions/helpers', '@unions/array') === 'none'
    const { names, computed } = isNone
      ? { names: [], computed: [] }
      : namesOf([entry.key], entry.computed)
    if (names[0] === '__proto__' && !entry.computed && !entry.method && !entry.shorthand)
      leave('"__proto__" sets the prototype of the table')
    const handler = entry.method ? methodOf(entry) : handlerOf(withoutTypes(entry.value), evaluate)
    names.forEach(once)
    if (isNone) table.none = handler
    else if (names[0] === '_') table.fallback = handler
    else table.arms.push({ names, computed, handler })
  }

  for (const entry of node.properties) {
    if (entry.type === 'SpreadElement') addOneOf(withoutTypes(entry.argument))
    else addProperty(entry)
  }
  return table
}
