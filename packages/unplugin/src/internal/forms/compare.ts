// Finds the arm of a table that takes a tag. A tag is a property's name there, so `1` and `'1'` are one.
import { type Code, code, join, quoted } from '../rewriting/code.js'
import type { Support } from '../rewriting/support.js'
import type { Arm, HandlerSyntax } from './arms.js'

/** How the output gets at a table's handlers. */
export interface Access {
  /** Goes before the test that leads to a handler. */
  lead(handler: HandlerSyntax): Code
  /** A statement that returns the handler's result, unless the handler is absent. */
  run(handler: HandlerSyntax, input: string): Code
}

/** Above this many names, a `switch` is used: a minifier would nest so many `if`s too deeply. */
export const mostCompared = 64

export const countNames = (arms: Arm[]): number =>
  arms.reduce((sum, { names, members }) => sum + names.length + members.length, 0)

/** The source of the number that has this name, if one does. `NaN` goes by its name alone. */
const numberNamed = (name: string): string | undefined =>
  `${+name}` === name && name !== 'NaN' ? name.replace('Infinity', '1 / 0') : undefined

/** Whether a tag that is no string can have this name. */
const spellsValue = (name: string): boolean =>
  name === 'true' || name === 'false' || `${+name}` === name || /^-?\d+$/.test(name)

/** A tag as a string, a symbol or a number. What can name no handler becomes `NaN`, which equals nothing. */
const comparable = (tag: string): string =>
  `typeof ${tag} === "string" || typeof ${tag} === "symbol" || typeof ${tag} === "number" && ${tag} === ${tag} ? ${tag} : ${tag} == null || typeof ${tag} === "object" || typeof ${tag} === "function" ? 0 / 0 : "" + ${tag}`

/** Whether a comparable tag is the name of a key. `==` also takes `''` for `0`, but not `'true'` for `true`. */
const isNameOf = (name: string, key: string): string =>
  `(${name}, ${key}) => ${name} == ${key} ? ${name} === ${key} || "" + ${name} === "" + ${key} : (typeof ${key} === "boolean" || ${key} == null || ${key} !== ${key}) && ${name} === "" + ${key}`

function switchOn(arms: Arm[], name: string, inputOf: (arm: Arm) => string, access: Access): Code {
  const cases = arms.map((arm) => {
    const { names, handler } = arm
    const labels = names.map((each) => `case ${numberNamed(each) ?? quoted(each)}: `)
    const statement = [access.run(handler, inputOf(arm)), handler.mayBeAbsent ? ' break;' : '']
    return [access.lead(handler), labels, statement]
  })
  const hasNumbers = arms.some(({ names }) => names.some(numberNamed))
  const asNumber = `typeof ${name} === "string" && ${name} !== "NaN" && "" + +${name} === ${name} ? +${name} : `
  return code`switch (${hasNumbers ? asNumber : ''}${name}) { ${join(cases, ' ')} }`
}

/** Statements that return if one of the arms takes the tag. */
export function compare(
  arms: Arm[],
  inputOf: (arm: Arm) => string,
  access: Access,
  support: Support,
): Code[] {
  const hasMembers = arms.some(({ members }) => members.length > 0)
  const isLoose = hasMembers || arms.some(({ names }) => names.some(spellsValue))
  const [tag, isNamed] = [support.name('tag'), support.name('isNamed')]
  const name = isLoose ? support.name('name') : tag
  const declarations = [
    ...(isLoose ? [`const ${name} = ${comparable(tag)};`] : []),
    ...(hasMembers ? [`const ${isNamed} = ${isNameOf(name, support.name('key'))};`] : []),
  ]
  if (countNames(arms) > mostCompared)
    return [...declarations, switchOn(arms, name, inputOf, access)]

  const spelt = (each: string): string => {
    const [text, number] = [quoted(each), numberNamed(each)]
    // `==` is as quick as `===` on one type, and spares all but one arm the exact test.
    return number
      ? `${name} == ${number} && (${name} === ${number} || ${name} === ${text})`
      : `${name} === ${text}`
  }
  const test = (arm: Arm): Code => {
    const { names, members, handler } = arm
    const keys = members.map((member) => `${isNamed}(${name}, ${support.name(member.hint)})`)
    const condition = [...names.map(spelt), ...keys].join(' || ')
    return code`${access.lead(handler)}if (${condition}) ${access.run(handler, inputOf(arm))}`
  }
  // Two members may have one value. The later entry then wins, even if its handler is absent.
  const tests = hasMembers ? [join(arms.map(test).reverse(), ' else ')] : arms.map(test)
  return [...declarations, ...tests]
}
