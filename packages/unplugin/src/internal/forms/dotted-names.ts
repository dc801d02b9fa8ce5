// Finds the arm that takes a tag, in a table with names such as `[Kind.Box]`. Two of them may be
// equal, and the later then wins. So they are all compared first, last to first, to get the arm's
// number. A `switch` on that number has the handlers, in their own order.
import { type Code, code, quoted } from '../rewriting/code.js'
import type { Support } from '../rewriting/support.js'
import type { Access } from './access.js'
import type { Arm } from './arms.js'
import { mostNested, numberNamed, switchOn } from './compare.js'

/** The expression for a name, and the number of its arm. */
type NumberedName = [name: string, arm: number]

/** `1 == '1'`, as their names are the same. But none of these is `==` to the value that it spells. */
const spellings = ['true', 'false', 'null', 'undefined', 'NaN']

/** Whether a tag is `==` to every value that has its name. */
function isComparable(tag: string): string {
  const spellsNothing = spellings.map((name) => `${tag} !== "${name}"`).join(' && ')
  const isNumber = `typeof ${tag} === "number" && ${tag} === ${tag}`
  return `typeof ${tag} === "string" ? ${spellsNothing} : ${isNumber}`
}

/** Statements that declare `arm` as the number of the last name that passes a test, or -1. */
function search(arm: string, names: NumberedName[], test: (name: string) => string): string {
  const tests = names.map(([name, number]) => `${test(name)} ? ${number} :`).reverse()
  const searches: string[] = []
  while (tests.length > 0) searches.push(`${arm} = ${tests.splice(0, mostNested).join(' ')} -1;`)
  return `let ${searches.join(` if (${arm} < 0) `)}`
}

/** The slow way, which is right for any tag: it compares the property keys that they would become. */
function compareKeys(tag: string, names: NumberedName[], support: Support): Code {
  const [arm, keyOf] = [support.name('arm'), support.name('keyOf')]
  const asKey = `typeof ${tag} === "symbol" ? ${tag} : "" + ${tag}`
  return code`((${tag}, ${keyOf}) => {
    if (typeof (${tag} ?? null) === "object") return -1;
    ${tag} = ${keyOf}(${tag});
    ${search(arm, names, (name) => `${tag} === ${keyOf}(${name})`)}
    return ${arm};
  })(${tag}, (${tag}) => ${asKey})`
}

/**
 * The number of the arm that takes the tag. The last name that is `==` to the tag is right if it is
 * also `===`. The two ways are functions of their own, so that each is short enough to be inlined.
 */
function armNumber(tag: string, names: NumberedName[], support: Support): Code {
  const [last, arm] = [support.name('last'), support.name('arm')]
  return code`((${tag}, ${last}) => {
    if (${isComparable(tag)}) {
      ${search(arm, names, (name) => `${tag} == (${last} = ${name})`)}
      if (${arm} < 0 || ${last} === ${tag}) return ${arm};
    }
    return ${compareKeys(tag, names, support)};
  })(${tag})`
}

/** A statement that returns if one of the arms takes the tag. */
export function compareDottedNames(
  tag: string,
  arms: Arm[],
  run: (arm: Arm) => Code,
  access: Access,
  support: Support,
): Code {
  const names = arms.flatMap(({ names, members }, arm) =>
    [...names.map((name) => numberNamed(name) ?? quoted(name)), ...members.map(access.read)].map(
      (name): NumberedName => [name, arm],
    ),
  )
  return switchOn(armNumber(tag, names, support), arms, (_, arm) => [`${arm}`], run, access)
}
