// What rewritten code in one script calls: imports from our packages, and a few small functions.
import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import type { Scope } from './scope.js'

const functions = {
  /** A tag as loose comparison needs it. What can name no handler becomes `NaN`, which equals nothing. */
  comparable: `(tag) {
  if (typeof tag === "string" || typeof tag === "symbol" || (typeof tag === "number" && tag === tag)) return tag;
  return tag == null || typeof tag === "object" || typeof tag === "function" ? 0 / 0 : "" + tag;
}`,
  /** Whether two loosely equal values are one property name, as `1` and `'1'` are, but not `0` and `''`. */
  sameName: '(a, b) { return a === b || "" + a === "" + b; }',
  isObject:
    '(value) { return typeof value === "object" ? value !== null : typeof value === "function"; }',
}

/** The same as two exports of `@unions/helpers`, for a version that lacks them. They go through `when`. */
const standIns: Record<string, (when: string) => string> = {
  checkTag: (when) => `(type) { ${when}({ type }, { _() {} }); return type; }`,
  UnhandledVariantError: (when) =>
    `(variant, type) { try { ${when}({ type: type ?? "" + type }, {}); } catch (error) { if ("variant" in error) error.variant = variant; return error; } }`,
}

const hasErrorsByFolder = new Map<string, boolean>()

/** Whether the `@unions/helpers` that a file would get is known to export those two. */
function helpersHasErrors(file: string): boolean {
  const folder = dirname(file)
  if (!hasErrorsByFolder.has(folder)) {
    try {
      hasErrorsByFolder.set(folder, 'checkTag' in createRequire(resolve(file))('@unions/helpers'))
    } catch {
      hasErrorsByFolder.set(folder, false)
    }
  }
  return hasErrorsByFolder.get(folder) === true
}

export class Support {
  readonly scope: Scope
  readonly #file: string
  readonly #prefix: string
  readonly #declarations: Map<string, string> = new Map()

  /** No name in the file may start with `prefix`. */
  constructor(scope: Scope, file: string, prefix: string) {
    this.scope = scope
    this.#file = file
    this.#prefix = prefix
  }

  /** A name that is free in the file. A call's variables are in a function of its own. */
  name(hint: string): string {
    return this.#prefix + hint
  }

  imported(from: string, exported: string): string {
    const name = this.name(`${from.replace('@unions/', '')}_${exported}`)
    const standIn =
      from === '@unions/helpers' && !helpersHasErrors(this.#file) && standIns[exported]
    this.#declarations.set(
      name,
      standIn
        ? `function ${name}${standIn(this.imported(from, 'when'))}`
        : `import { ${exported} as ${name} } from "${from}";`,
    )
    return name
  }

  helper(which: keyof typeof functions): string {
    const name = this.name(which)
    this.#declarations.set(name, `function ${name}${functions[which]}`)
    return name
  }

  /** A function from a tag to its place among `names`. Its table is built when it is first called. */
  index(names: [name: string, place: number][]): string {
    const name = this.name(`index${this.#declarations.size}`)
    const entries = names.map(([each, place]) => `[${JSON.stringify(each)}]: ${place}`)
    this.#declarations.set(
      name,
      `function ${name}(tag) { return tag === tag ? (${name}.places ??= { __proto__: null, ${entries.join(', ')} })[tag] : -1; }`,
    )
    return name
  }

  /** To go after the script's first import, where they displace no directive. */
  declarations(): string {
    return this.#declarations.size > 0 ? `;${[...this.#declarations.values()].join('\n')}\n` : ''
  }
}
