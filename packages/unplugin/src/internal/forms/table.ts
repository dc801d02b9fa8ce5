// Turns a call with a table into comparisons, in one of three shapes. None moves a handler.
//
// `when(x, { a: f, b: g })` creates only the handler that runs:
//   (() => { const v = x; const t = v?.type; if (t === "a") return (f)(v); …; throw … })()
//
// `when(x, { a: f(), b: g() })` must evaluate them all first:
//   ((v, all) => { const t = v?.type; if (t === "a") return (0, all[0])(v); … })(x, [f(), g()])
//
// `matcher({ a: f, b: g })` evaluates them once:
//   ((a, b) => (v) => { const t = v?.type; if (t === "a") return (0, a)(v); … })(f, g)
//
// An arrow function keeps the meaning of `this` and `arguments`, and gives each call its own variables.
import type { CallExpression, Node } from 'oxc-parser'
import { type Code, code, join, lastLineOf } from '../rewriting/code.js'
import type { Support } from '../rewriting/support.js'
import { argumentsOf, leave, literalOf } from '../rewriting/syntax.js'
import { type Access, evaluated, inPlace } from './access.js'
import {
  type Arm,
  countNames,
  type HandlerSyntax,
  hasDottedNames,
  type Part,
  partOf,
  type TableSyntax,
  tableOf,
} from './arms.js'
import { applied, asArgument, canWait, type Given, runOn } from './calling.js'
import { compareNames } from './compare.js'
import { compareDottedNames } from './dotted-names.js'
import { checkEvaluated, checkInPlace, checkMatcher } from './worth-compiling.js'

type ParameterSyntax = 'value' | 'key' | 'table' | 'otherwise'

/** A function that takes a table. Each method gives source text, from the names of variables. */
export interface TableForm {
  /** The `key` may be left out. With no `value`, the call gives a function that takes it. */
  parameters: ParameterSyntax[]
  /** The tag, where no key is named. Without this, the value is its own tag. */
  tag: ((value: string) => string) | undefined
  /** What a tag's handler gets. */
  input(value: string): string
  /** Whether `[none]` takes the value. */
  lacksTag(value: string, tag: string): string
  /** The tag, for an error to name. If it is no tag, this has `check` throw. */
  checked(tag: string, check: string): string
}

/** A table, with the `otherwise` of `fold` as a second fallback. */
interface Dispatch extends Omit<TableSyntax, 'fallback'> {
  fallbacks: HandlerSyntax[]
}

function argumentsByName(
  { parameters }: TableForm,
  call: CallExpression,
): Partial<Record<ParameterSyntax, Node>> {
  const withoutKey = parameters.filter((name) => name !== 'key')
  const given = argumentsOf(call, withoutKey.length, parameters.length)
  const names = given.length === parameters.length ? parameters : withoutKey
  return Object.fromEntries(names.map((name, at) => [name, given[at]]))
}

function dispatchOf({ fallback, ...table }: TableSyntax, otherwise: Node | undefined): Dispatch {
  const last = otherwise ? [{ ...partOf(otherwise, otherwise), mayBeAbsent: false }] : []
  return {
    ...table,
    // A `oneOf` may have no tags.
    arms: table.arms.filter((arm) => countNames([arm]) > 0),
    parts: [...table.parts, ...last],
    fallbacks: [...(fallback ? [fallback] : []), ...last],
  }
}

/** A value has a tag or has none, so `[none]` can be tested before the arms or after them. */
const opensWithNone = ({ none, parts }: Dispatch): boolean => none === parts[0]

/** Whether each handler can be created after the tag is known, and is written where it is tried. */
function canStayInPlace(table: Dispatch): boolean {
  const { arms, none, fallbacks, parts } = table
  const ofArms = arms.map(({ members, handler }): Part[] => [...members, handler])
  if (none) ofArms.splice(opensWithNone(table) ? 0 : arms.length, 0, [none])
  const tried = [...ofArms.flat(), ...fallbacks]
  return parts.every((part, at) => part === tried[at] && canWait(part.node))
}

/** Statements that read the tag and return a handler's result, or throw if there is no handler. */
function statementsOf(
  form: TableForm,
  key: Code | undefined,
  table: Dispatch,
  access: Access,
  support: Support,
): [tests: Code, failure: string] {
  const { arms, none, fallbacks } = table
  const value = support.name('value')
  const tag = form.tag ? support.name('tag') : value
  const checked = (): string => form.checked(tag, support.imported('checkTag'))

  const run = ({ handler, isOneOf }: Arm): Code =>
    access.run(handler, isOneOf ? value : form.input(value))
  // Dotted names may be compared as text, which a value that is a function must not become.
  const unlessFunction = form.tag ? '' : `if (typeof ${value} !== "function") `
  const tests = hasDottedNames(arms)
    ? [code`${unlessFunction}${compareDottedNames(tag, arms, run, access, support)}`]
    : compareNames(tag, arms, run, access, support)
  if (none) {
    const test = code`${access.lead(none)}if (${form.lacksTag(value, tag)}) ${access.run(none, value)}`
    tests.splice(opensWithNone(table) ? 0 : tests.length, 0, test)
  }
  // A value that is its own tag goes to the fallback, whatever it is.
  const check = form.tag ? `${checked()}; ` : ''
  for (const [at, handler] of fallbacks.entries())
    tests.push([access.lead(handler), at === 0 ? check : '', access.run(handler, value)])

  if (form.tag)
    tests.unshift(code`const ${tag} = ${key ? code`${value}?.[${key}]` : form.tag(value)};`)
  const failure = fallbacks.every(({ mayBeAbsent }) => mayBeAbsent)
    ? ` throw new ${support.imported('UnhandledVariantError')}(${value}, ${checked()});`
    : ''
  return [join(tests, ' '), failure]
}

export function compileTable(form: TableForm, call: CallExpression, support: Support): Code {
  const given = argumentsByName(form, call)
  if (given.key && typeof literalOf(given.key)?.value !== 'string')
    leave('the key is not a string literal')
  const table = dispatchOf(
    tableOf(given.table as Node, given.value, support.scope),
    given.otherwise,
  )
  const value = support.name('value')

  if (given.value && canStayInPlace(table)) {
    checkInPlace(table.arms)
    const handler = support.name('handler')
    const [tests, failure] = statementsOf(form, given.key, table, inPlace(handler), support)
    const temporaries = table.parts.some((part) => 'mayBeAbsent' in part && part.mayBeAbsent)
      ? [handler]
      : []
    return runOn(
      [value, given.value],
      [tests, lastLineOf(call), failure],
      call,
      support,
      temporaries,
    )
  }

  const key: Given[] = given.key ? [[support.name('key'), given.key]] : []
  const bodyWith = (read: (part: Part) => string): Code =>
    code`{ ${statementsOf(form, key[0]?.[0], table, evaluated(read), support)} }`
  const places = new Map(table.parts.map((part, at) => [part, at]))

  if (given.value) {
    checkEvaluated(table.arms)
    // As arguments of their own, the parts would fill the stack while the handler runs.
    const all = support.name('parts')
    const parts = join(
      table.parts.map((part) => part.code),
      ', ',
    )
    return applied(
      [[value, asArgument(given.value)], ...key, [all, code`[${parts}]`]],
      bodyWith((part) => `${all}[${places.get(part)}]`),
      call,
    )
  }

  checkMatcher(table.arms)
  const parameterFor = (part: Part): string => support.name(`${places.get(part)}`)
  const parts = table.parts.map((part): Given => [parameterFor(part), part.code])
  return applied([...key, ...parts], code`(${value}) => ${bodyWith(parameterFor)}`, call)
}
