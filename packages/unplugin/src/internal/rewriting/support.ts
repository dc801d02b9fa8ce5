import type { Scope } from './scope.js'

/** The names that the output for one call can use. */
export class Support {
  readonly source: string
  readonly scope: Scope
  /** The specifiers that it needs from the package of the function that was called. */
  readonly specifiers: Set<string> = new Set()
  readonly #from: string
  readonly #prefix: string

  /** No name in the file may start with `prefix`. */
  constructor(source: string, scope: Scope, from: string, prefix: string) {
    this.source = source
    this.scope = scope
    this.#from = from
    this.#prefix = prefix
  }

  /** A name that is free in the file. A call's variables are in a function of its own. */
  name(hint: string): string {
    return this.#prefix + hint
  }

  /** An export of the package of the function that was called. */
  imported(exported: string): string {
    const name = this.name(`${this.#from.replace('@unions/', '')}_${exported}`)
    this.specifiers.add(`${exported} as ${name}`)
    return name
  }

  global(name: string): string {
    return this.scope.declares(name) ? `globalThis.${name}` : name
  }
}
