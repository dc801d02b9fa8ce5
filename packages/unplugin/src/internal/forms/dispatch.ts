// Writes the statements that read a tag and call its handler.
import { type Code, code, join } from '../rewriting/code.js'
import type { Support } from '../rewriting/support.js'
import type { Access, Input } from './access.js'
import {
  type Arm,
  type HandlerSyntax,
  hasDottedNames,
  type Part,
  type TableSyntax,
} from './arms.js'
import { compareNames } from './compare.js'
import { compareDottedNames } from './dotted-names.js'

export type ParameterSyntax = 'value' | 'key' | 'table' | 'otherwise'

/** A function that takes a table. Each method gives source text, from the names of variables. */
export interface TableForm {
  /** The `key` may be left out. With no `value`, the call gives a function that takes it. */
  parameters: ParameterSyntax[]
  /** The tag, where no key is named. Without this, the value is its own tag. */
  tag: ((value: string) => string) | undefined
  /** Whether a tag's own handler gets the `data`, and not the whole value. */
  givesData: boolean
  /** Whether `[none]` takes the value. */
  lacksTag(value: string, tag: string): string
  /** The tag, for an error to name. If it is no tag, this has `check` throw. */
  checked(tag: string, check: string): string
}

/** A table, with the `otherwise` of `fold` as a second fallback. */
export interface Dispatch extends TableSyntax {
  fallbacks: HandlerSyntax[]
}

/** A value has a tag or has none, so `[none]` can be tested before the arms or after them. */
export const opensWithNone = ({ none, parts }: Dispatch): boolean => none === parts[0]

/** What an arm's handler gets. A dotted name, or a handler from elsewhere, may be more than it seems. */
function inputOf(form: TableForm, { handler, members, isOneOf }: Arm, support: Support): Input {
  const [value, name] = [support.name('value'), support.name('name')]
  if (!form.givesData || isOneOf) return value
  const isFallback =
    members.length > 0 ? `${name} === "_" || ${support.name('tag')} == null ? ${value} : ` : ''
  const data = `${isFallback}${value}.data`
  return handler.mayBeAbsent ? (read) => `${read}.takesVariant === true ? ${value} : ${data}` : data
}

/**
 * Statements for a table with dotted names, any of which may hold `none` or `'_'`. So the arms are
 * searched for the one name and then, after `between`, for the other.
 */
function searchDottedNames(
  form: TableForm,
  table: Dispatch,
  between: Code,
  access: Access,
  support: Support,
): Code {
  const [value, name] = [support.name('value'), support.name('name')]
  const tag = form.tag ? support.name('tag') : value
  const sought = table.none
    ? tag
    : `${form.lacksTag(value, tag)} ? ${support.imported('none')} : ${tag}`
  // Dotted names may be compared as text, which a value that is a function must not become.
  const first = form.tag ? sought : `typeof ${value} === "function" ? "_" : ${sought}`

  // A `oneOf` passes over `'_'`, and a later `_` replaces it.
  const ownFallback = table.parts.indexOf(table.fallback as Part)
  const afterFallback = new Set(table.parts.slice(ownFallback + 1))
  const mayBeFallback = ({ members, isOneOf, handler }: Arm): boolean =>
    members.length > 0 && !isOneOf && afterFallback.has(handler)
  const run = (arm: Arm): Code => {
    const statement = access.run(arm.handler, inputOf(form, arm, support))
    return arm.members.length === 0 || mayBeFallback(arm)
      ? statement
      : code`if (${name} !== "_") { ${statement} } break;`
  }
  const search = code`${compareDottedNames(name, table.arms, run, access, support)} ${between}`
  // React Compiler gives up on a `for` that has no test.
  return table.arms.some(mayBeFallback)
    ? code`let ${name} = ${first}; while (true) { ${search} if (${name} === "_") break; ${name} = "_"; }`
    : code`const ${name} = ${first}; ${search}`
}

/** Statements that read the tag and return a handler's result, or throw if there is no handler. */
export function statementsOf(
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

  const noneTest = none
    ? code`${access.lead(none)}if (${form.lacksTag(value, tag)}) ${access.run(none, value)} `
    : ''
  const [before, after] = opensWithNone(table) ? [noneTest, ''] : ['', noneTest]
  // A value that is its own tag goes to the fallback, whatever it is.
  const check = (): string => (form.tag ? `${checked()}; ` : '')
  const run = (arm: Arm): Code => access.run(arm.handler, inputOf(form, arm, support))
  const tests = hasDottedNames(arms)
    ? [searchDottedNames(form, table, [after, check()], access, support)]
    : [...compareNames(tag, arms, run, access, support), ...(after ? [after] : [])]
  for (const [at, handler] of fallbacks.entries()) {
    const isChecked = at > 0 || hasDottedNames(arms)
    tests.push([access.lead(handler), isChecked ? '' : check(), access.run(handler, value)])
  }

  const read = form.tag
    ? code`const ${tag} = ${key ? code`${value}?.[${key}]` : form.tag(value)}; `
    : ''
  const failure = fallbacks.every(({ mayBeAbsent }) => mayBeAbsent)
    ? ` throw new ${support.imported('UnhandledVariantError')}(${value}, ${checked()});`
    : ''
  return [[read, before, join(tests, ' ')], failure]
}
