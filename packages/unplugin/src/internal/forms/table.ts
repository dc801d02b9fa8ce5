// Turns   when(x, { a: f, b: g })
// into    ((v) => { const t = v?.type ?? v?.tag; if (t === "a") return f(v); …; throw … })(x)
//
// Only the handler that is needed is built. Whatever else the table evaluates, such as an enum's
// member, becomes a further argument, so it is evaluated once and in its turn. An arrow function
// keeps the meaning of `this` and `arguments`, and gives each call variables of its own.
import type { CallExpression, Node } from 'oxc-parser'
import { type Code, code, join } from '../rewriting/code.js'
import type { Support } from '../rewriting/support.js'
import { argumentsOf, leave, literalOf } from '../rewriting/syntax.js'
import { type Arm, handlerOf, tableOf } from './arms.js'

type ParameterSyntax = 'value' | 'key' | 'table' | 'otherwise'

/** A function that takes a table. Each method gives source text, from the names of variables. */
export interface TableForm {
  from: string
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

/** Above this many names, a lookup and a jump are quicker than comparing one name after another. */
const mostCompared = 64

/** Whether a tag that is no string can have this name. */
const spellsValue = (name: string): boolean =>
  name === 'true' || name === 'false' || `${+name}` === name || /^-?\d+$/.test(name)

function argumentsByName(
  { parameters }: TableForm,
  call: CallExpression,
): Partial<Record<ParameterSyntax, Node>> {
  const withoutKey = parameters.filter((name) => name !== 'key')
  const given = argumentsOf(call, withoutKey.length, parameters.length)
  const names = given.length === parameters.length ? parameters : withoutKey
  return Object.fromEntries(names.map((name, at) => [name, given[at]]))
}

/** A statement for each arm, which returns if the arm takes the tag. */
function compare(arms: Arm[], tag: string, input: string, support: Support): Code {
  const names = arms.flatMap((arm) => arm.names)
  const hasComputed = arms.some(({ computed }) => computed.length > 0)
  const isLarge = names.length + arms.flatMap((arm) => arm.computed).length > mostCompared
  const comparable = (): string => `${support.helper('comparable')}(${tag})`

  if (isLarge) {
    if (hasComputed) leave(`it has more than ${mostCompared} names, and not all are literals`)
    const index = support.index(
      arms.flatMap((arm, place) => arm.names.map((name): [string, number] => [name, place])),
    )
    const cases = arms.map(
      ({ handler }, place) =>
        code`case ${`${place}`}: ${handler.run(input)}${handler.mayBeAbsent ? ' break;' : ''}`,
    )
    return code`switch (${index}(${comparable()})) { ${join(cases, ' ')} }`
  }

  const isLoose = hasComputed || names.some(spellsValue)
  const name = isLoose ? support.name('name') : tag
  // `==` is as quick as `===` on one type, and spares all but one arm the exact test.
  const loosely = (other: string): string =>
    `${name} == ${other} && ${support.helper('sameName')}(${name}, ${other})`
  const spelt = (each: string): string =>
    `${+each}` === each && Number.isFinite(+each)
      ? loosely(each)
      : each.endsWith('Infinity')
        ? loosely(JSON.stringify(each))
        : `${name} === ${JSON.stringify(each)}`

  // Two members may have one value. The later entry then wins, even if its handler is absent.
  const tests = (hasComputed ? [...arms].reverse() : arms).map((arm) => {
    const condition = [...arm.names.map(spelt), ...arm.computed.map(loosely)].join(' || ')
    return code`if (${condition || 'false'}) { ${arm.handler.run(input)} }`
  })
  return [
    isLoose ? `const ${name} = ${comparable()}; ` : '',
    join(tests, hasComputed ? ' else ' : ' '),
  ]
}

export function compileTable(form: TableForm, call: CallExpression, support: Support): Code {
  const given = argumentsByName(form, call)
  const key = given.key && literalOf(given.key)?.value
  if (given.key && typeof key !== 'string') leave('the key is not a string literal')

  const evaluated = new Map<string, Node>()
  const evaluate = (expression: Node): string => {
    const variable = support.name(`${evaluated.size}`)
    evaluated.set(variable, expression)
    return variable
  }
  const value = given.value ? evaluate(given.value) : support.name('value')
  const { arms, fallback, none } = tableOf(given.table as Node, support.scope, evaluate)
  const otherwise = given.otherwise && handlerOf(given.otherwise, evaluate, true)

  const tag = support.name('tag')
  const statements: Code[] = [
    `const ${tag} = ${given.key ? `${value}?.[${JSON.stringify(key)}]` : form.tag(value)};`,
  ]
  if (none) statements.push(code`if (${form.lacksTag(value, tag)}) { ${none.run(value)} }`)
  statements.push(compare(arms, tag, form.input(value), support))

  const checked = form.checked(tag, support.imported(form.from, 'checkTag'))
  const fallbacks = [fallback, otherwise].filter((handler) => handler !== undefined)
  if (fallbacks.length > 0)
    statements.push(`${checked};`, ...fallbacks.map((handler) => handler.run(value)))
  if (fallbacks.every(({ mayBeAbsent }) => mayBeAbsent))
    statements.push(
      `throw new ${support.imported(form.from, 'UnhandledVariantError')}(${value}, ${checked});`,
    )

  const block = code`{ ${join(statements, ' ')} }`
  const body = given.value ? block : code`(${value}) => ${block}`
  if (evaluated.size === 0) return code`(${body})`
  const values = [...evaluated.values()].map((expression) => code`(${expression})`)
  return code`((${[...evaluated.keys()].join(', ')}) => ${body})(${join(values, ', ')})`
}
