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
import { evaluated, inPlace } from './access.js'
import { countNames, type Part, partOf, type TableSyntax, tableOf } from './arms.js'
import { applied, asArgument, canWait, type Given, runOn } from './calling.js'
import {
  type Dispatch,
  opensWithNone,
  type ParameterSyntax,
  statementsOf,
  type TableForm,
} from './dispatch.js'
import { checkEvaluated, checkInPlace, checkMatcher } from './worth-compiling.js'

function argumentsByName(
  { parameters }: TableForm,
  call: CallExpression,
): Partial<Record<ParameterSyntax, Node>> {
  const withoutKey = parameters.filter((name) => name !== 'key')
  const given = argumentsOf(call, withoutKey.length, parameters.length)
  const names = given.length === parameters.length ? parameters : withoutKey
  return Object.fromEntries(names.map((name, at) => [name, given[at]]))
}

function dispatchOf(table: TableSyntax, otherwise: Node | undefined): Dispatch {
  const last = otherwise ? [{ ...partOf(otherwise, otherwise), mayBeAbsent: false }] : []
  return {
    ...table,
    // A `oneOf` may have no tags.
    arms: table.arms.filter((arm) => countNames([arm]) > 0),
    parts: [...table.parts, ...last],
    fallbacks: [...(table.fallback ? [table.fallback] : []), ...last],
  }
}

/** Whether each handler can be created after the tag is known, and is written where it is tried. */
function canStayInPlace(table: Dispatch): boolean {
  const { arms, none, fallbacks, parts } = table
  const ofArms = arms.map(({ members, handler }): Part[] => [...members, handler])
  if (none) ofArms.splice(opensWithNone(table) ? 0 : arms.length, 0, [none])
  const tried = [...ofArms.flat(), ...fallbacks]
  return parts.every((part, at) => part === tried[at] && canWait(part.node))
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
