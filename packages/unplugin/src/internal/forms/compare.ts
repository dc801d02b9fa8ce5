// Finds the arm that takes a tag, in a table whose names are all literals. A tag is a property's
// name there, so `1` and `'1'` are one.
import { type Code, code, join, quoted } from '../rewriting/code.js'
import type { Support } from '../rewriting/support.js'
import type { Access } from './access.js'
import { type Arm, countNames } from './arms.js'

/** Later tools run out of stack on more nested conditions, and a minifier nests a row of `if`s. */
export const mostNested = 64

/** The source of the number that has this name, if one does. `NaN` goes by its name alone. */
export const numberNamed = (name: string): string | undefined =>
  `${+name}` === name && name !== 'NaN' ? name.replace('Infinity', '1 / 0') : undefined

/** Whether a tag that is no string can have this name. */
const spellsValue = (name: string): boolean =>
  name === 'true' || name === 'false' || `${+name}` === name || /^-?\d+$/.test(name)

/** A tag as a string or a number. What can name no handler becomes `NaN`, which equals nothing. */
function comparable(tag: string): Code {
  const is = (type: string): string => `typeof ${tag} === "${type}"`
  const isNotNaN = `${tag} === ${tag}`
  return code`${is('string')} || ${is('number')} && ${isNotNaN} ? ${tag}
    : ${is('boolean')} || ${is('bigint')} || ${is('number')} ? "" + ${tag}
    : 0 / 0`
}

/** Whether a comparable tag has a name. */
function hasName(tag: string, name: string): string {
  const number = numberNamed(name)
  if (!number) return `${tag} === ${quoted(name)}`
  // Each comparison then sees one type, which is the quickest.
  return `(typeof ${tag} === "number" ? ${tag} === ${number} : ${tag} === ${quoted(name)})`
}

/** A comparable tag as a `case` has it: `'1'` becomes `1`. */
function asLabel(tag: string): string {
  const spellsNumber = `typeof ${tag} === "string" && ${tag} !== "NaN" && "" + +${tag} === ${tag}`
  return `${spellsNumber} ? +${tag} : ${tag}`
}

/** A `switch` that returns the result of the arm with one of these labels, if it has a handler. */
export function switchOn(
  subject: Code,
  arms: Arm[],
  labelsOf: (arm: Arm, index: number) => string[],
  run: (arm: Arm) => Code,
  access: Access,
): Code {
  const cases = arms.map((arm, index) => [
    access.lead(arm.handler),
    labelsOf(arm, index).map((label) => `case ${label}: `),
    run(arm),
    arm.handler.mayBeAbsent ? ' break;' : '',
  ])
  return code`switch (${subject}) { ${join(cases, ' ')} }`
}

/** Statements that return if one of the arms takes the tag. */
export function compareNames(
  given: string,
  arms: Arm[],
  run: (arm: Arm) => Code,
  access: Access,
  support: Support,
): Code[] {
  const allNames = arms.flatMap(({ names }) => names)
  const needsConverting = allNames.some(spellsValue)
  const tag = needsConverting ? support.name('name') : given
  const start = needsConverting ? [code`const ${tag} = ${comparable(given)};`] : []

  if (countNames(arms) > mostNested) {
    const subject = allNames.some(numberNamed) ? asLabel(tag) : tag
    const labelsOf = ({ names }: Arm): string[] =>
      names.map((name) => numberNamed(name) ?? quoted(name))
    return [...start, switchOn(subject, arms, labelsOf, run, access)]
  }
  const tests = arms.map((arm) => {
    const condition = arm.names.map((name) => hasName(tag, name)).join(' || ')
    return code`${access.lead(arm.handler)}if (${condition}) ${run(arm)}`
  })
  return [...start, ...tests]
}
