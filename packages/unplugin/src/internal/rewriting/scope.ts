// Which import a name refers to, at a given place.
import type { Node, Program } from 'oxc-parser'
import { nameOf, walk } from './syntax.js'

/** An export of a package. For a namespace import, `name` is absent. */
export interface Imported {
  from: string
  name: string | undefined
}

const holdsVariables = /^(Program|StaticBlock|TSModuleBlock|Function\w+|ArrowFunctionExpression)$/
const holdsConstants = /^(Program|StaticBlock|TSModuleBlock|(Block|Switch|For\w*)Statement)$/

/** The names that a parameter or the left side of a declaration binds. */
function boundBy(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name]
    case 'ArrayPattern':
      return node.elements.flatMap(boundBy)
    case 'ObjectPattern':
      return node.properties.flatMap(boundBy)
    case 'Property':
      return boundBy(node.value)
    case 'RestElement':
      return boundBy(node.argument)
    case 'AssignmentPattern':
      return boundBy(node.left)
    case 'TSParameterProperty':
      return boundBy(node.parameter)
    default:
      return []
  }
}

/** The names that a node declares, each with the node in which it holds. */
function declaredBy(node: Node, ancestors: Node[]): [name: string, scope: Node | undefined][] {
  const within = (scope: Node | undefined, ...targets: (Node | null | undefined)[]) =>
    targets.flatMap(boundBy).map((name): [string, Node | undefined] => [name, scope])
  const nearest = (kinds: RegExp) => ancestors.filter(({ type }) => kinds.test(type)).pop()

  switch (node.type) {
    case 'VariableDeclaration':
      return within(
        nearest(node.kind === 'var' ? holdsVariables : holdsConstants),
        ...node.declarations.map(({ id }) => id),
      )
    case 'FunctionDeclaration':
      return [...within(nearest(holdsConstants), node.id), ...within(node, ...node.params)]
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return within(node, node.id, ...node.params)
    case 'ClassExpression':
      return within(node, node.id)
    case 'CatchClause':
      return within(node, node.param)
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
    case 'TSModuleDeclaration':
    case 'TSImportEqualsDeclaration':
      return within(nearest(holdsConstants), node.id)
    default:
      return []
  }
}

export class Scope {
  readonly #imports: Map<string, Imported> = new Map()
  readonly #declarations: Map<string, (Node | undefined)[]> = new Map()

  constructor(program: Program) {
    walk(program, (node, ancestors) => {
      if (node.type === 'ImportDeclaration' && node.importKind !== 'type') {
        for (const specifier of node.specifiers) {
          const name = 'imported' in specifier ? nameOf(specifier.imported) : 'default'
          const isNamespace = specifier.type === 'ImportNamespaceSpecifier'
          this.#imports.set(specifier.local.name, {
            from: node.source.value,
            name: isNamespace ? undefined : name,
          })
        }
      }
      for (const [name, scope] of declaredBy(node, ancestors)) {
        if (!this.#declarations.has(name)) this.#declarations.set(name, [])
        this.#declarations.get(name)?.push(scope)
      }
    })
  }

  /** Whether the file gives a name a meaning of its own, anywhere. */
  declares(name: string): boolean {
    return this.#imports.has(name) || this.#declarations.has(name)
  }

  /** The export that a name, or a member of a namespace import, stands for. */
  importOf(node: Node): Imported | undefined {
    if (node.type === 'MemberExpression') {
      const namespace = node.object.type === 'Identifier' ? this.importOf(node.object) : undefined
      const name = nameOf(node.property, node.computed)
      return namespace && !namespace.name && name ? { from: namespace.from, name } : undefined
    }
    if (node.type !== 'Identifier' || !this.#imports.has(node.name)) return undefined
    const isShadowed = this.#declarations
      .get(node.name)
      ?.some((scope) => !scope || (scope.start <= node.start && node.end <= scope.end))
    return isShadowed ? undefined : this.#imports.get(node.name)
  }

  /** The name of the export of one of these packages that a node stands for. */
  exportOf(node: Node, ...packages: string[]): string | undefined {
    const imported = this.importOf(node)
    return imported && packages.includes(imported.from) ? imported.name : undefined
  }
}
