// Turns a call with a table into comparisons, in one of two shapes. Neither moves the user's code.
//
//   when(x, { a: f, b: g })
//
// Lazy, so that only the handler that is needed is built:
//   ((v, run) => run(v, v?.type))(x, (v, t) => { if (t === "a") return (f)(v); …; throw … })
//
// Eager, where all of the table must be evaluated first, as when a key is an enum's member:
//   ((v, a, b) => { const t = v?.type; if (t === "a") return a(v); …; throw … })(x, f, g)
//
// An arrow function keeps the meaning of `this` and `arguments`, and gives each call its own variables.
import type { CallExpression, Node } from 'oxc-parser'
import { type Code, code, join, lastLineOf, lineOf } from '../rewriting/code.js'
import type { Support } from '../rewriting/support.js'
import { argumentsOf, isFunction, leave, literalOf } from '../rewriting/syntax.js'
import { type HandlerSyntax, type Part, partOf, type TableSyntax, tableOf } from './arms.js'
import { applied, asArgument, callOf, canWait, type Given } from './calling.js'
import { type Access, compare, countNames, mostCompared } from './compare.js'

type ParameterSyntax = 'value' | 'key' | 'table' | 'otherwise'

/** A function that takes a table. Each method gives source text, from the names of variables. */
export interface TableForm {
  /** The `key` may be left out. With no `value`, the call gives a function that takes it. */
  parameters: ParameterSyntax[]
  /** The tag, where no key is named. */
  tag(value: string): string
  /** What a tag's handler gets. */
  input(value: string): string
  /** Whether `[none]` takes the value. */
  lacksTag(value: string, tag: string): string
  /** The tag, if it may go to a fallback. Otherwise it has `check` throw. */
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
  const last = otherwise
    ? [{ ...partOf(otherwise, otherwise, 'otherwise'), mayBeAbsent: false }]
    : []
  return {
    ...table,
    // A `oneOf` may have no tags.
    arms: table.arms.filter((arm) => countNames([arm]) > 0),
    parts: [...table.parts, ...last],
    fallbacks: [...(fallback ? [fallback] : []), ...last],
  }
}

/** `[none]` shares no value with the arms, so it can be tested before them or after. */
const opensWithNone = ({ none, parts }: Dispatch): boolean => none === parts[0]

/** Whether the table is only handlers that can wait, written in the order in which they are tried. */
function canBeLazy(table: Dispatch): boolean {
  const { arms, none, fallbacks, parts } = table
  const handlers = arms.map(({ handler }) => handler)
  if (none) handlers.splice(opensWithNone(table) ? 0 : arms.length, 0, none)
  const tried = [...handlers, ...fallbacks]
  return parts.every((part, at) => part === tried[at] && canWait(part.node))
}

function lazyAccess(support: Support): Access {
  const variable = support.name('handler')
  return {
    lead: ({ entry }) => lineOf(entry),
    run(handler, input) {
      if (isFunction(handler.node)) return code`return (${handler.code})(${input});`
      if (!handler.mayBeAbsent) return code`return ${callOf(handler.node, input)};`
      return code`{ const ${variable} = ${handler.code}; if (${variable}) return ${variable}(${input}); }`
    },
  }
}

function eagerAccess(support: Support): Access {
  const parameterOf = ({ hint }: Part): string => support.name(hint)
  return {
    lead: () => '',
    run(handler, input) {
      const statement = `return ${parameterOf(handler)}(${input});`
      return handler.mayBeAbsent ? `{ if (${parameterOf(handler)}) ${statement} }` : statement
    },
  }
}

/** Statements that return a handler's result, and then one that throws, if all could be passed over. */
function statementsOf(
  form: TableForm,
  table: Dispatch,
  access: Access,
  support: Support,
): [tests: Code[], failure: string[]] {
  const { arms, none, fallbacks } = table
  const [value, tag] = [support.name('value'), support.name('tag')]
  const checked = form.checked(tag, support.imported('checkTag'))

  const tests = compare(
    arms,
    ({ isOneOf }) => (isOneOf ? value : form.input(value)),
    access,
    support,
  )
  if (none) {
    const test = code`${access.lead(none)}if (${form.lacksTag(value, tag)}) ${access.run(none, value)}`
    tests.splice(opensWithNone(table) ? 0 : tests.length, 0, test)
  }
  for (const [at, handler] of fallbacks.entries())
    tests.push([access.lead(handler), at === 0 ? `${checked}; ` : '', access.run(handler, value)])

  if (!fallbacks.every(({ mayBeAbsent }) => mayBeAbsent)) return [tests, []]
  return [tests, [`throw new ${support.imported('UnhandledVariantError')}(${value}, ${checked});`]]
}

export function compileTable(form: TableForm, call: CallExpression, support: Support): Code {
  const given = argumentsByName(form, call)
  if (given.key && typeof literalOf(given.key)?.value !== 'string')
    leave('the key is not a string literal')
  const table = dispatchOf(
    tableOf(given.table as Node, given.value, support.scope),
    given.otherwise,
  )
  if (countNames(table.arms) > mostCompared) {
    if (!given.value) leave(`it has more than ${mostCompared} names, so its lookup is quicker`)
    if (table.arms.some(({ members }) => members.length > 0))
      leave(`it has more than ${mostCompared} names, and not all are literals`)
  }

  const [value, key, tag] = [support.name('value'), support.name('key'), support.name('tag')]
  const readTag = given.key ? `${value}?.[${key}]` : form.tag(value)
  const leading: Given[] = []
  if (given.value) leading.push([value, asArgument(given.value)])
  if (given.key) leading.push([key, given.key])

  // A matcher's table is built once, so it gains nothing by waiting.
  if (given.value && canBeLazy(table)) {
    const [tests, failure] = statementsOf(form, table, lazyAccess(support), support)
    const end = [lastLineOf(call), ...failure.map((statement) => `${statement} `)]
    const run = support.name('run')
    const arms = code`(${value}, ${tag}) => { ${join(tests, ' ')} ${end}}`
    // The tag is read outside `run`. V8 need not then allocate that function to report a slow read.
    return applied([...leading, [run, arms]], `${run}(${value}, ${readTag})`, call)
  }

  const statements = statementsOf(form, table, eagerAccess(support), support).flat()
  const block = code`{ const ${tag} = ${readTag}; ${join(statements, ' ')} }`
  const parts = table.parts.map((part): Given => [support.name(part.hint), part.code])
  const body = given.value ? block : code`(${value}) => ${block}`
  return applied([...leading, ...parts], body, call)
}
