// What a name refers to, at a given place.
import type { Node, Program } from 'oxc-parser'
import { ScopeTracker, type ScopeTrackerNode, walk } from 'oxc-walker'
import { nameOf } from './syntax.js'

/** An export of a package. For a namespace or a default import, `name` is absent. */
export interface Imported {
  from: string
  name: string | undefined
}

/** The names that a node assigns to, with any that are only keys or defaults in its pattern. */
function namesAssignedBy(node: Node): Node[] {
  const isAssigning = /^(AssignmentExpression|For(In|Of)Statement)$/.test(node.type)
  const target =
    node.type === 'UpdateExpression' ? node.argument : isAssigning && 'left' in node && node.left
  if (!target || target.type === 'VariableDeclaration') return []
  const names: Node[] = []
  walk(target, {
    enter(each) {
      if (each.type === 'MemberExpression') this.skip()
      if (each.type === 'Identifier') names.push(each)
    },
  })
  return names
}

export class Scope {
  readonly #declarations: Map<Node, ScopeTrackerNode> = new Map()
  readonly #assignments: Map<ScopeTrackerNode | string, Node[]> = new Map()
  readonly #declared: Set<string> = new Set()

  constructor(program: Program) {
    // The first walk finds every declaration, as a name may be used above its own.
    const scopeTracker = new ScopeTracker({ preserveExitedScopes: true })
    walk(program, { scopeTracker })
    scopeTracker.freeze()
    const assigned = new Set<Node>()
    walk(program, {
      scopeTracker,
      enter: (node) => {
        for (const name of namesAssignedBy(node)) assigned.add(name)
        if (node.type !== 'Identifier') return
        const declaration = scopeTracker.getDeclaration(node.name)
        if (assigned.has(node)) {
          const variable = declaration ?? node.name
          if (!this.#assignments.get(variable)?.push(node)) this.#assignments.set(variable, [node])
        }
        if (declaration) {
          this.#declared.add(node.name)
          this.#declarations.set(node, declaration)
        }
      },
    })
  }

  /** Whether the file gives a name a meaning of its own, anywhere. */
  declares(name: string): boolean {
    return this.#declared.has(name)
  }

  /** Where an identifier is declared, unless it is a global. */
  declarationOf(identifier: Node): ScopeTrackerNode | undefined {
    return this.#declarations.get(identifier)
  }

  /** The places that assign to an identifier's variable. */
  assignmentsTo(identifier: Node & { name: string }): Node[] {
    return this.#assignments.get(this.declarationOf(identifier) ?? identifier.name) ?? []
  }

  /** Whether an identifier's variable keeps its first value. A `var` may be declared again. */
  isConstant(identifier: Node & { name: string }): boolean {
    const declaration = this.declarationOf(identifier)
    const isVar = declaration?.type === 'Variable' && declaration.variableNode.kind === 'var'
    return !isVar && this.assignmentsTo(identifier).length === 0
  }

  /** The export that a name, or a member of a namespace import, stands for. */
  importOf(node: Node): Imported | undefined {
    const isMember = node.type === 'MemberExpression'
    const declaration = this.declarationOf(isMember ? node.object : node)
    if (declaration?.type !== 'Import') return undefined
    const { node: specifier, importNode } = declaration
    const name = isMember
      ? specifier.type === 'ImportNamespaceSpecifier' && nameOf(node.property, node.computed)
      : 'imported' in specifier && nameOf(specifier.imported)
    return isMember && !name
      ? undefined
      : { from: importNode.source.value, name: name || undefined }
  }

  /** The name of the export of one of these packages that a node stands for. */
  exportOf(node: Node, ...packages: string[]): string | undefined {
    const imported = this.importOf(node)
    return imported && packages.includes(imported.from) ? imported.name : undefined
  }
}
