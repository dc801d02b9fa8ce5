// Turns a pattern that is written in place into a condition.
import type { ArrayExpression, Node, ObjectExpression, ObjectProperty } from 'oxc-parser'
import { type Code, code, join, lineOf, quoted } from '../rewriting/code.js'
import type { Support } from '../rewriting/support.js'
import {
  argumentsOf,
  isFunction,
  isPath,
  leave,
  literalOf,
  nameOf,
  textOfPath,
  withoutTypes,
} from '../rewriting/syntax.js'
import { callOf } from './calling.js'
import { Readings, type Subject } from './readings.js'

interface CompiledPattern {
  /** The condition. It is asked for once, and its first act is to evaluate the subject. */
  test(subject: Subject): Code
  /** What it makes of a missing key: the `same` as of `undefined`, or an answer that is `fixed`. */
  missing: 'same' | 'fixed'
  /** The condition that it fits a missing key. Without one, it does not. */
  isOptional?: string | undefined
}

type CompileHelper = (given: Node[], conditions: Conditions) => CompiledPattern | undefined

const all = (parts: Code[]): Code => code`(${join(parts, ' && ')})`

const always = (subject: Subject, answer: boolean): Code => code`(${subject()}, ${`${answer}`})`

/** The built-in patterns that are not called, by name. */
const constants: Record<string, CompiledPattern> = {
  anything: { test: (subject) => always(subject, true), missing: 'fixed' },
  nullish: {
    test: (subject) => code`(${subject()} === null || ${subject()} === void 0)`,
    missing: 'same',
    isOptional: 'true',
  },
}

/** The built-in helpers, by name. One that gives nothing is left to `fits`. */
const helpers: Record<string, CompileHelper> = {
  anyOf(given, conditions) {
    const each = given.map((pattern) => conditions.compile(pattern))
    return {
      test(subject) {
        const tests = each.map(({ test }) => test(subject))
        return tests.length > 0 ? code`(${join(tests, ' || ')})` : always(subject, false)
      },
      missing: each.every(({ missing }) => missing === 'same') ? 'same' : 'fixed',
      isOptional: each.flatMap(({ isOptional }) => isOptional ?? []).join(' || '),
    }
  },
  allOf(given, conditions) {
    const each = given.map((pattern) => conditions.compile(pattern))
    return {
      test: (subject) =>
        each.length > 0 ? all(each.map(({ test }) => test(subject))) : always(subject, true),
      missing: 'fixed',
    }
  },
  not(given, conditions) {
    const { test } = conditions.compile(only(given))
    return { test: (subject) => code`!(${test(subject)})`, missing: 'fixed' }
  },
  typeOf(given) {
    const name = literalOf(only(given))?.value
    if (typeof name !== 'string') return requirePath(only(given))
    return {
      test(subject) {
        const hasType = code`typeof ${subject()} === ${quoted(name)}`
        return name === 'object' ? all([hasType, code`${subject()} !== null`]) : hasType
      },
      missing: name === 'undefined' ? 'fixed' : 'same',
    }
  },
  startsWith(given) {
    if (typeof literalOf(only(given))?.value !== 'string') return requirePath(only(given))
    return {
      test: (subject) =>
        all([
          code`typeof ${subject()} === "string"`,
          code`${subject()}.startsWith(${only(given)})`,
        ]),
      missing: 'same',
    }
  },
  instanceOf(given) {
    requirePath(only(given))
    return { test: (subject) => code`${subject()} instanceof ${only(given)}`, missing: 'fixed' }
  },
  arrayOf(given, conditions) {
    const every = conditions.every(only(given))
    return {
      test: (subject) => all([conditions.isArray(subject), every(subject())]),
      missing: 'same',
    }
  },
  valid: (given) => requirePath(only(given)),
}

function only([first, second]: Node[]): Node {
  return first && !second ? first : leave('a helper has the wrong number of arguments')
}

/** The chain evaluates even the patterns that it never reaches, so they must be free of effects. */
function requirePath(node: Node): undefined {
  if (!isPath(node))
    leave('a pattern has a part that is neither a literal, a name nor a built-in helper')
}

/** A minifier may rename such a key, but not a string, so it is never written as one. */
const isUnquoted = ({ key, computed }: ObjectProperty): boolean =>
  key.type === 'Identifier' && !computed

/** The conditions of one function. */
export class Conditions {
  readonly readings: Readings
  readonly #support: Support

  constructor(support: Support) {
    this.readings = new Readings(support)
    this.#support = support
  }

  /** The condition for a whole arm, on the value in a variable. Arms must be asked for in order. */
  of(pattern: Node, value: string): Code {
    this.readings.startArm()
    return this.compile(pattern).test(() => value)
  }

  compile(typed: Node): CompiledPattern {
    const node = withoutTypes(typed)
    const isUndefined =
      node.type === 'Identifier' &&
      node.name === 'undefined' &&
      !this.#support.scope.declares('undefined')
    if (literalOf(node) || isUndefined) return this.#literal(node, literalOf(node)?.value)
    if (node.type === 'ObjectExpression') return this.#object(node)
    if (node.type === 'ArrayExpression') return this.#array(node)

    const compiled = this.#helper(node)
    return {
      ...compiled,
      test: (subject) => {
        this.readings.forget()
        return compiled.test(subject)
      },
    }
  }

  isArray(subject: Subject): Code {
    return code`${this.#support.global('Array')}.isArray(${subject()})`
  }

  /** The condition that every element of an array fits. `every` would skip holes. */
  every(pattern: Node): (array: Code) => Code {
    const inner = new Conditions(this.#support)
    const { test } = inner.compile(pattern)
    const element = this.#support.name('element')
    return (array) => {
      this.readings.forget()
      const fits = test(() => element)
      const parameters = [element, ...inner.readings.variables].join(', ')
      return code`${array}.findIndex((${parameters}) => !(${fits})) < 0`
    }
  }

  #literal(node: Node, value: unknown): CompiledPattern {
    // esbuild warns about a comparison with `-0`.
    const written = value === undefined ? 'void 0' : Object.is(value, -0) ? '0' : node
    return {
      test: (subject) => {
        this.readings.step(`=== ${typeof value} ${JSON.stringify(String(value))}`)
        return code`${subject()} === ${written}`
      },
      missing: 'same',
      isOptional: value === undefined ? 'true' : undefined,
    }
  }

  #exportOf(node: Node): string {
    return this.#support.scope.exportOf(node, '@unions/pattern') ?? ''
  }

  /** A function, a helper such as `anyOf`, or a name that could hold any pattern. */
  #helper(node: Node): CompiledPattern {
    if (isFunction(node)) return { test: (subject) => callOf(node, subject()), missing: 'fixed' }
    const name = this.#exportOf(node.type === 'CallExpression' ? node.callee : node)
    if (node.type === 'CallExpression' && Object.hasOwn(helpers, name)) {
      const compiled = helpers[name]?.(argumentsOf(node, node.arguments.length), this)
      return compiled ?? { test: (subject) => this.#fits(subject, node), missing: 'fixed' }
    }
    requirePath(node)
    return (Object.hasOwn(constants, name) && constants[name]) || this.#name(node)
  }

  /** Most names hold a primitive, as an enum's members do, or a predicate. Neither needs `fits`. */
  #name(node: Node): CompiledPattern {
    const name = textOfPath(node)
    const isPrimitive = `typeof ${name} !== "object" && ${name} === ${name}`
    return {
      test: (subject) =>
        // esbuild warns about a comparison with `NaN`.
        name === 'NaN'
          ? this.#fits(subject, node)
          : code`${lineOf(node)}(${subject()}, typeof ${name} === "function" ? (0, ${name})(${subject()})
              : ${isPrimitive} ? ${subject()} === ${name}
              : ${this.#fits(subject, node)})`,
      missing: 'fixed',
      isOptional: `typeof ${name} !== "string" && typeof ${name} !== "number" && ${this.#support.imported('fits')}({}, { key: ${name} })`,
    }
  }

  #fits(subject: Subject, pattern: Code): Code {
    this.readings.forget()
    return code`${this.#support.imported('fits')}(${subject()}, ${pattern})`
  }

  #object({ properties }: ObjectExpression): CompiledPattern {
    const entries = new Map<string, ObjectProperty>()
    for (const entry of properties) {
      const isPlain = entry.type === 'Property' && entry.kind === 'init' && !entry.method
      const name = isPlain ? nameOf(entry.key, entry.computed) : undefined
      // Numbers are tested before other keys, and the other two are not fields as they are written.
      if (!isPlain || name === undefined || /^(\d+|__proto__)$/.test(name) || entries.has(name))
        leave('a pattern has a spread, a method, or a key that is not a plain name')
      entries.set(name, entry as ObjectProperty)
    }
    // No primitive has a literal under any key but these two, so such a field shows an object.
    const [[name, first] = []] = entries
    const showsObject =
      !!first &&
      !!literalOf(withoutTypes(first.value)) &&
      name !== 'length' &&
      name !== 'description'
    const fields = [...entries].map(([each, entry]) =>
      this.#field(each, entry, showsObject && entry === first),
    )

    const isObject = (subject: Subject): Code =>
      code`(typeof ${subject()} === "object" ? ${subject()} !== null : typeof ${subject()} === "function")`
    return {
      test: (subject) => {
        this.readings.step('{')
        const tests = showsObject ? [] : [this.readings.read('object', () => isObject(subject))()]
        tests.push(...fields.map((field) => field(subject)))
        this.readings.step('}')
        return tests.length > 1 ? all(tests) : tests
      },
      missing: 'same',
    }
  }

  /** The condition that a key fits its pattern, on an object or else on a value that `mayBeNullish`. */
  #field(name: string, entry: ObjectProperty, mayBeNullish: boolean): (object: Subject) => Code {
    const { test, missing, isOptional } = this.compile(entry.value)
    const access = isUnquoted(entry)
      ? code`${mayBeNullish ? '?.' : '.'}${entry.key}`
      : code`${mayBeNullish ? '?.' : ''}[${entry.key}]`
    const key = isUnquoted(entry)
      ? `${this.#support.global('Object')}.keys({ ${name}: 0 })[0]`
      : quoted(name)
    // Otherwise the object has been used already, and none of the user's code is still to come for it.
    const lead = mayBeNullish ? '' : lineOf(entry)

    return (object) => {
      const field = this.readings.read(key, () => [object(), access])
      if (missing === 'same') return [lead, test(field)]
      const isThere = code`(${field()} !== void 0 || ${key} in ${object()})`
      return [lead, code`(${isThere} ? ${test(field)} : ${isOptional || 'false'})`]
    }
  }

  #array({ elements }: ArrayExpression): CompiledPattern {
    const rest = elements.findIndex((element) => element?.type === 'SpreadElement')
    const parts = elements.map((element, at): ((array: Subject) => Code) => {
      if (!element) leave('a pattern has a hole')
      const after = elements.length - at - 1
      if (element.type !== 'SpreadElement') {
        const { test } = this.compile(element)
        const index = (array: Subject): Code =>
          rest < 0 || at < rest ? `${at}` : code`${array()}.length - ${`${after + 1}`}`
        return (array) => [
          lineOf(element),
          test(this.readings.read(`[${at}]`, () => code`${array()}[${index(array)}]`)),
        ]
      }
      const spread = element.argument
      if (
        at !== rest ||
        spread.type !== 'CallExpression' ||
        this.#exportOf(spread.callee) !== 'arrayOf'
      )
        leave('a pattern has a spread other than one arrayOf')
      const every = this.every(only(argumentsOf(spread, 1)))
      return (array) => every(code`${array()}.slice(${`${at}`}, ${array()}.length - ${`${after}`})`)
    })
    const length = rest < 0 ? `=== ${elements.length}` : `>= ${elements.length - 1}`
    return {
      test: (array) => {
        const hasShape = this.readings.read(
          `[].length ${length}`,
          () => code`${this.isArray(array)} && ${array()}.length ${length}`,
        )
        return all([hasShape(), ...parts.map((part) => part(array))])
      },
      missing: 'same',
    }
  }
}
