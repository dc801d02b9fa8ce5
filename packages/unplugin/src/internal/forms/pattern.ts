// Turns a pattern that is written in place into a condition.
import type { ArrayExpression, Node, ObjectExpression } from 'oxc-parser'
import { type Code, code, join } from '../rewriting/code.js'
import type { Support } from '../rewriting/support.js'
import {
  argumentsOf,
  isFunction,
  isPath,
  leave,
  literalOf,
  nameOf,
  withoutTypes,
} from '../rewriting/syntax.js'

interface CompiledPattern {
  /** The condition, for the value in a variable. */
  test(value: string): Code
  /**
   * What it makes of a missing key: the same as of `undefined`, or a fixed answer. A pattern that is
   * `unknown` until run time leaves that to `fits`.
   */
  missing: 'same' | 'fits' | 'fails' | 'unknown'
  /** It reads the value once, which then needs no variable. */
  readsOnce?: boolean
  isUndefined?: boolean
}

type CompileMatcher = (given: Node[], conditions: Conditions) => CompiledPattern | undefined

const all = (parts: Code[]): Code => code`(${join(parts, ' && ')})`

/** The built-in matchers, by name. One that gives nothing is left to `fits`. */
const matchers: Record<string, CompileMatcher> = {
  anyOf(given, conditions) {
    const each = given.map((pattern) => conditions.compile(pattern))
    if (each.some(({ missing }) => missing === 'unknown')) return undefined
    return {
      test: (value) =>
        code`(${join([...each.map(({ test }) => test(value)), ...(each.length ? [] : ['false'])], ' || ')})`,
      missing: each.some(({ missing, isUndefined }) => isUndefined || missing === 'fits')
        ? 'fits'
        : each.every(({ missing }) => missing === 'same')
          ? 'same'
          : 'fails',
    }
  },
  allOf(given, conditions) {
    const each = given.map((pattern) => conditions.compile(pattern))
    return {
      test: (value) => all(['true', ...each.map(({ test }) => test(value))]),
      missing: 'fails',
    }
  },
  not(given, conditions) {
    const { test } = conditions.compile(only(given))
    return { test: (value) => code`!(${test(value)})`, missing: 'fails' }
  },
  typeOf(given) {
    const name = literalOf(only(given))?.value
    if (typeof name !== 'string') return requirePath(only(given))
    return {
      test: (value) =>
        `(typeof ${value} === ${JSON.stringify(name)}${name === 'object' ? ` && ${value} !== null` : ''})`,
      missing: name === 'undefined' ? 'fails' : 'same',
    }
  },
  instanceOf(given) {
    requirePath(only(given))
    return { test: (value) => code`${value} instanceof ${only(given)}`, missing: 'fails' }
  },
  arrayOf(given, conditions) {
    const every = conditions.every(only(given))
    return { test: (value) => all([conditions.isArray(value), every(value)]), missing: 'same' }
  },
  valid: (given) => requirePath(only(given)),
}

function only([first, second]: Node[]): Node {
  return first && !second ? first : leave('a matcher has the wrong number of arguments')
}

/** The chain evaluates even the patterns that it never reaches, so they must be free of effects. */
function requirePath(node: Node): undefined {
  if (!isPath(node))
    leave('a pattern has a part that is neither a literal, a name nor a built-in matcher')
}

/** The conditions of one function, and the variables that they need. */
export class Conditions {
  readonly #support: Support
  readonly #depth: number
  readonly #variables: Set<string> = new Set()
  #used = 0

  constructor(support: Support, depth: number = 0) {
    this.#support = support
    this.#depth = depth
  }

  /** The condition for a whole arm. Arms are tested one after another, so they share variables. */
  of(pattern: Node, value: string): Code {
    this.#used = 0
    return this.compile(pattern).test(value)
  }

  declaration(): string {
    return this.#variables.size > 0 ? `let ${[...this.#variables].join(', ')}; ` : ''
  }

  compile(typed: Node): CompiledPattern {
    const node = withoutTypes(typed)
    const { scope } = this.#support
    const isUndefined =
      node.type === 'Identifier' && node.name === 'undefined' && !scope.declares('undefined')
    if (literalOf(node) || isUndefined)
      return {
        test: (value) => code`${value} === ${node}`,
        missing: 'same',
        readsOnce: true,
        isUndefined,
      }
    if (isFunction(node)) return { test: (value) => code`(${node})(${value})`, missing: 'fails' }
    if (node.type === 'ObjectExpression') return this.#object(node)
    if (node.type === 'ArrayExpression') return this.#array(node)
    if (scope.exportOf(node, '@unions/pattern') === 'anything')
      return { test: () => 'true', missing: 'fails' }

    const compiled = node.type === 'CallExpression' ? this.#matcher(node) : requirePath(node)
    return (
      compiled ?? { test: (value) => code`${this.#fits()}(${value}, ${node})`, missing: 'unknown' }
    )
  }

  isArray(value: string): string {
    return `${this.#support.scope.declares('Array') ? 'globalThis.' : ''}Array.isArray(${value})`
  }

  /** The condition that every element of an array fits. `every` would skip holes. */
  every(pattern: Node): (array: string) => Code {
    const inner = new Conditions(this.#support, this.#depth + 1)
    const element = this.#support.name('element')
    const test = inner.of(pattern, element)
    return (array) =>
      code`${array}.findIndex((${element}) => { ${inner.declaration()}return !(${test}); }) < 0`
  }

  #fits(): string {
    return this.#support.imported('@unions/pattern', 'fits')
  }

  #matcherName(node: Node): string {
    return (
      (node.type === 'CallExpression' &&
        this.#support.scope.exportOf(node.callee, '@unions/pattern')) ||
      ''
    )
  }

  #matcher(call: Node & { arguments: Node[] }): CompiledPattern | undefined {
    const name = this.#matcherName(call)
    if (!Object.hasOwn(matchers, name)) return requirePath(call)
    return matchers[name]?.(argumentsOf(call, call.arguments.length), this)
  }

  /** Reads `part` once, and tests it. `guard` may wrap the test, given the variable. */
  #read(
    part: string,
    { test, readsOnce }: CompiledPattern,
    guard?: (variable: string, test: Code) => Code,
  ): Code {
    if (readsOnce) return test(part)
    const variable = this.#support.name(`${this.#depth}_${this.#used++}`)
    this.#variables.add(variable)
    return code`(${variable} = ${part}, ${guard?.(variable, test(variable)) ?? test(variable)})`
  }

  #object({ properties }: ObjectExpression): CompiledPattern {
    const fields = new Map<string, Node>()
    for (const entry of properties) {
      const isPlain = entry.type === 'Property' && entry.kind === 'init' && !entry.method
      const name = isPlain ? nameOf(entry.key, entry.computed) : undefined
      // Numbers are tested before other keys, and the other two are not fields as they are written.
      if (!isPlain || name === undefined || /^(\d+|__proto__)$/.test(name) || fields.has(name))
        leave('a pattern has a spread, a method, or a key that is not a plain name')
      fields.set(name, entry.value)
    }
    const tests = [...fields].map(([name, pattern]) => this.#field(JSON.stringify(name), pattern))

    // No primitive has a literal under any key but these two, so such a field shows an object.
    const [[name, first] = []] = fields
    if (!first || !literalOf(withoutTypes(first)) || name === 'length' || name === 'description') {
      const isObject = this.#support.helper('isObject')
      return {
        test: (value) => all([`${isObject}(${value})`, ...tests.map((test) => test(value))]),
        missing: 'same',
      }
    }
    return {
      test: (value) => all(tests.map((test, at) => test(at === 0 ? `${value}?.` : value))),
      missing: 'same',
      readsOnce: tests.length === 1,
    }
  }

  /** The condition that a key of an object fits a pattern. */
  #field(key: string, pattern: Node): (object: string) => Code {
    const field = this.compile(pattern)
    if (field.missing === 'unknown')
      return (object) => code`${this.#fits()}(${object}, { ${key}: ${pattern} })`
    return (object) =>
      this.#read(`${object}[${key}]`, field, (variable, test) => {
        const isThere = `(${variable} !== void 0 || ${key} in ${object})`
        if (field.missing === 'same') return test
        return field.missing === 'fits'
          ? code`(!${isThere} || ${test})`
          : code`(${isThere} && ${test})`
      })
  }

  #array({ elements }: ArrayExpression): CompiledPattern {
    const rest = elements.findIndex((element) => element?.type === 'SpreadElement')
    const parts = elements.map((element, at): ((value: string) => Code) => {
      if (!element) leave('a pattern has a hole')
      const after = elements.length - at - 1
      if (element.type !== 'SpreadElement') {
        const compiled = this.compile(element)
        return (value) =>
          this.#read(
            `${value}[${rest < 0 || at < rest ? at : `${value}.length - ${after + 1}`}]`,
            compiled,
          )
      }
      const spread = element.argument
      if (
        at !== rest ||
        spread.type !== 'CallExpression' ||
        this.#matcherName(spread) !== 'arrayOf'
      )
        leave('a pattern has a spread other than one arrayOf')
      const every = this.every(only(argumentsOf(spread, 1)))
      return (value) => every(`${value}.slice(${at}, ${value}.length - ${after})`)
    })
    const length = rest < 0 ? `=== ${elements.length}` : `>= ${elements.length - 1}`
    return {
      test: (value) =>
        all([
          this.isArray(value),
          `${value}.length ${length}`,
          ...parts.map((part) => part(value)),
        ]),
      missing: 'same',
    }
  }
}
