// Which import a name refers to, at a given place.
import type { Node, Program } from 'oxc-parser'
import { ScopeTracker, walk } from 'oxc-walker'
import { nameOf } from './syntax.js'

/** An export of a package. For a namespace import, `name` is absent. */
export interface Imported {
  from: string
  name: string | undefined
}

export class Scope {
  readonly #imports: Map<Node, Imported> = new Map()
  readonly #declared: Set<string> = new Set()

  constructor(program: Program) {
    // The first walk finds every declaration, as a name may be used above its own.
    const scopeTracker = new ScopeTracker({ preserveExitedScopes: true })
    walk(program, { scopeTracker })
    scopeTracker.freeze()
    walk(program, {
      scopeTracker,
      enter: (node) => {
        if (node.type !== 'Identifier') return
        const declaration = scopeTracker.getDeclaration(node.name)
        if (declaration) this.#declared.add(node.name)
        if (declaration?.type !== 'Import') return
        const { node: specifier, importNode } = declaration
        const name = 'imported' in specifier ? nameOf(specifier.imported) : 'default'
        const isNamespace = specifier.type === 'ImportNamespaceSpecifier'
        this.#imports.set(node, {
          from: importNode.source.value,
          name: isNamespace ? undefined : name,
        })
      },
    })
  }

  /** Whether the file gives a name a meaning of its own, anywhere. */
  declares(name: string): boolean {
    return this.#declared.has(name)
  }

  /** The export that a name, or a member of a namespace import, stands for. */
  importOf(node: Node): Imported | undefined {
    if (node.type !== 'MemberExpression') return this.#imports.get(node)
    const namespace = this.#imports.get(node.object)
    const name = nameOf(node.property, node.computed)
    return namespace && !namespace.name && name ? { from: namespace.from, name } : undefined
  }

  /** The name of the export of one of these packages that a node stands for. */
  exportOf(node: Node, ...packages: string[]): string | undefined {
    const imported = this.importOf(node)
    return imported && packages.includes(imported.from) ? imported.name : undefined
  }
}
