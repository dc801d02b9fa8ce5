import type { Node, ObjectExpression } from '@babel/types'
import { type Dispatcher, nameOf } from './dispatcher.js'
import type { Call } from './parse.js'

/** One entry of a table. */
export interface Arm {
  name: string
  /** The source to keep: a function, or what follows a method's name. */
  start: number
  end: number
  /** What turns that source into a function expression. */
  prefix: string
}

/** A call that is safe to rewrite. */
export interface Plan {
  dispatcher: Dispatcher
  value: Node
  key: string | undefined
  arms: Arm[]
}

/** A reason to leave a call alone. */
type Reason = string

function withoutTypes(node: Node): Node {
  const typed =
    node.type === 'TSAsExpression' ||
    node.type === 'TSSatisfiesExpression' ||
    node.type === 'TSTypeAssertion'
  return typed ? withoutTypes(node.expression) : node
}

function armOf(entry: ObjectExpression['properties'][number]): Arm | Reason {
  if (entry.type === 'SpreadElement') return 'the table has a spread'
  const name = nameOf(entry.key)
  if (entry.computed || name === undefined) return 'the table has a computed key'

  if (entry.type === 'ObjectMethod') {
    if (entry.kind !== 'method') return `"${name}" is a getter or a setter`
    const prefix = `${entry.async ? 'async ' : ''}function${entry.generator ? '*' : ''}`
    return { name, prefix, start: entry.key.end as number, end: entry.end as number }
  }
  if (name === '__proto__') return '"__proto__" sets the prototype of the table'
  // Anything else is evaluated whether or not its tag comes, and may turn out to be `undefined`.
  const { type, start, end } = withoutTypes(entry.value)
  if (type !== 'ArrowFunctionExpression' && type !== 'FunctionExpression')
    return `"${name}" is not a function written in place`
  return { name, prefix: '', start: start as number, end: end as number }
}

/** Whether a method of `table` uses `super`, which a plain function cannot. */
function usesSuper(call: Call, table: Node): boolean {
  let found = false
  call.traverse({
    Super(path): void {
      found ||=
        path.findParent((parent) => parent.isObjectMethod() && parent.parent === table) !== null
    },
  })
  return found
}

/** Reads a call to `match` or `when`, or says why rewriting it cannot be proved safe. */
export function planFor(call: Call, dispatcher: Dispatcher): Plan | Reason {
  const given = call.node.arguments
  if (given.some(({ type }) => type === 'SpreadElement')) return 'an argument is a spread'
  const [value, ...rest] = given
  const table = rest.map(withoutTypes).pop()
  if (!value || !table || rest.length > (dispatcher === 'when' ? 2 : 1))
    return 'it has the wrong number of arguments'

  const key = rest.length === 2 ? withoutTypes(rest[0] as Node) : undefined
  if (key && key.type !== 'StringLiteral') return 'the key is not a string literal'
  if (table.type !== 'ObjectExpression') return 'the table is from elsewhere'
  // A namespace or an enum can shadow an import with a name that is declared in another block.
  if (
    call.findParent(
      (parent) => parent.isTSModuleBlock() || parent.isTSEnumDeclaration() || parent.isDecorator(),
    )
  ) {
    return 'it is in a namespace, an enum or a decorator'
  }

  const arms: Arm[] = []
  for (const arm of table.properties.map(armOf)) {
    if (typeof arm === 'string') return arm
    if (arms.some(({ name }) => name === arm.name)) return `"${arm.name}" is given twice`
    arms.push(arm)
  }
  if (arms.length === 0) return 'the table is empty'
  if (usesSuper(call, table)) return 'a method uses super'
  return { dispatcher, value, key: key?.value, arms }
}
