// For each rule, a program in which a line that must be reported ends in `// reported`, and no other
// may be. One program holds many cases, as each new one costs the compiler a fresh start.

export const markedLines = (code) =>
  code.split('\n').flatMap((text, at) => (text.endsWith('// reported') ? `${at + 1}: ${text}` : []))

export const reportedLines = (code, reports) =>
  reports.map(({ line }) => `${line}: ${code.split('\n')[line - 1]}`)

const prelude = `import { fold, map, matcher, none, oneOf, steps, transform, type WhenHandlers, when, whenPair, whenValue, create } from '@unions/helpers'
import * as patterns from '@unions/pattern'
import { allOf, anyOf, anything, arrayOf, cases, cases as renamed, casesFor, fits, instanceOf, not, nullish, startsWith, typeOf } from '@unions/pattern'
import { type Handlers, match, type Venum, venum } from '@unions/core'
import * as barrel from './barrel'
import { begun, Door, Far, MaybeDoor } from './door'
import * as other from './other-library'
declare function some<T>(): T
declare const door: Door
declare const letter: 'a' | 'b' | 'c'
declare const text: string
declare const flag: boolean
const run = () => 0
`

/** Two arms for `[value, flag]`. Only a value that is no string reaches the second. */
const afterEveryString = ".on([typeOf('string'), anything], run).on([anything, true], run)"

export const unreachableArms = `${prelude}
when(door, {
  ...oneOf(door, ['open', 'shut'], run), // reported
  ...oneOf(door, ['ajar'], run),
  ...oneOf(door, ['shut', 'open'], run),
})
// The plainest dead arms.
cases(letter).on('a', run)
  .on('a', run) // reported
type Nested = { t: 'x'; in: { k: 'p' | 'q' } } | { t: 'y' }
cases(some<Nested>()).on({ t: 'x' }, run)
  .on({ t: 'x', in: { k: 'p' } }, run) // reported
cases(letter).on(anything, run)
  .on('a', run) // reported
  .on(anything, run) // reported
cases(some<Nested>()).on({ t: 'x', in: { k: 'p' } }, run)
  .on({ in: { k: 'p' }, t: 'x' }, run) // reported
cases([flag, flag]).on([true, anything], run).on([false, true], run)
  .on([anything, true], run) // reported
cases(some<number>()).on(404, run).on(-404, run).on(NaN, run).on(0, run)
  .on(404, run) // reported
  .on(NaN, run) // reported
  .on(-0, run) // reported

// Every way to reach a chain.
casesFor<Door>().returns<number>().on({ type: 'open' }, run)
  .on({ type: 'open' }, run) // reported
renamed(letter).on('a', run)
  .on('a', run) // reported
patterns.cases(letter).on(patterns.anyOf('a', 'b'), run)
  .on('a', run) // reported
barrel.cases(letter).on(barrel.anything, run)
  .on('a', run) // reported
const stored = cases(letter).on('a', run)
stored.on('b', run)
stored.on('b', run)
  .on('a', run) // reported
begun.on({ type: 'open' }, run) // reported
some<typeof stored | undefined>()?.on('b', run)
  .on('b', run) // reported
let changing = cases(letter).on('a', run)
changing.on('a', run)
;<Value extends Door>(value: Value) => cases(value).on({ type: 'shut', locked: true }, run).on({ type: 'shut', locked: false }, run)
  .on({ type: 'shut' }, run) // reported
other.cases(letter).on('a', run).on('a', run)
cases(letter).on(other.anything, run).on('a', run)

// Tests, predicates and type guards may refuse any value.
cases(letter).on('a', () => flag, run).on('a', run)
  .on('a', () => flag, run) // reported
cases(letter).on((each) => each === 'a', run).on((each) => each === 'a', run).on('a', run)
cases(some<string | number>()).on((each): each is string => each === 'a', run).on('b', run)
cases(text).on(typeOf('string'), run)
  .on('a', run) // reported
cases(text).on(anything, run)
  .on((each) => each === 'a', run) // reported

// Variables.
cases(letter).on(letter, run).on(letter, run).on('a', run).on(text, run)
cases(text).on(anyOf('a', 'b', 'c'), run)
  .on(letter, run) // reported
let chosen: 'a' | 'b' = 'a'
some<(change: () => void) => void>()(() => { chosen = 'b' })
cases(letter).on(chosen, run).on('a', run)
cases(some<Far>()).on(Far.Near, run)
  .on('near', run) // reported
const frozen = { type: 'shut' } as const
const loose: { type: 'shut' } = some<{ type: 'shut'; locked: true }>()
const letters = ['a', 'b'] as const
cases(door).on(loose, run).on({ ...some<object>(), type: 'shut' }, run).on({ type: 'shut', ...some<object>() }, run).on(frozen, run)
  .on({ type: 'shut', locked: true }, run) // reported
cases(letter).on(anyOf(...some<'a'[]>()), run).on('a', run).on(anyOf(...letters), run)
  .on('b', run) // reported

// Classes go by what they extend, and not by their shape.
class NotFound extends Error {}
class Gone extends NotFound {}
class Denied extends Error {}
cases(some<Error>()).on(instanceOf(TypeError), run).on(instanceOf(RangeError), run).on(instanceOf(NotFound), run).on(instanceOf(Denied), run)
  .on(instanceOf(Gone), run) // reported
  .on(instanceOf(Error), run).on({ message: 'a plain object' }, run)
  .on(instanceOf(SyntaxError), run) // reported
declare const Chosen: typeof NotFound
cases(some<Error>()).on(instanceOf(Chosen), run).on(instanceOf(NotFound), run)
class Picky { static [Symbol.hasInstance] = () => flag }
cases(some<unknown>()).on(instanceOf(Picky), run).on(instanceOf(Picky), run)

// A value may have keys that its type does not declare, and a missing key fits only undefined.
cases(some<{ a: 1 } | { b: 2 }>()).on({ a: undefined }, run).on({ b: 2 }, run)
cases(some<{ a?: 1 | undefined }>()).on({ a: anything }, run).on({ a: not(1) }, run) // reported
  .on({ a: nullish }, run)
  .on({ a: undefined }, run) // reported
cases(some<{ length: number }>()).on({}, run).on('a string has a length', run)

// Prefixes.
cases(text).on(startsWith('user.'), run).on('user', run).on(startsWith('us'), run)
  .on('user.made', run) // reported
  .on(startsWith('user.role.'), run) // reported
cases(text).on('user.made', run).on(startsWith('user.made'), run).on(startsWith(''), run)
  .on(typeOf('string'), run) // reported
cases(some<'a.x' | 'a.y' | 'b'>()).on('a.x', run).on('a.y', run)
  .on(startsWith('a.'), run) // reported
cases(some<{ type: \`tool-\${string}\`; done: boolean }>()).on({ type: startsWith('tool-add') }, run).on({ type: startsWith('tool') }, run)
  .on({ done: true }, run) // reported
cases(text).on(startsWith(letter), run).on(startsWith(letter), run).on(startsWith(text), run).on('a', run)
cases(text).on(typeOf('string'), run)
  .on(startsWith(text), run) // reported

// Arrays.
cases(some<boolean[]>()).on([], run).on([true, ...arrayOf(anything)], run).on([...arrayOf(anything), true], run)
  .on([true, false], run) // reported
  .on([false, true], run) // reported
  .on([false, false], run).on(arrayOf(false), run).on([false, true, false], run)
  .on(arrayOf(false), run) // reported

// A type may be too narrow: after narrowing something that can change, and for an entry.
declare const lamp: { state: 'on' | 'off' }
if (lamp.state === 'on') cases({ state: lamp.state, flag }).on({ state: 'on' }, run).on({ flag: true }, run)
let mode = some<'on' | 'off'>()
if (mode === 'on') cases({ mode, flag }).on({ mode: 'on' }, run).on({ flag: true }, run)
if (flag) cases({ flag, letter }).on({ flag: true }, run).on({ letter: 'a' }, run) // reported
cases([some<Record<string, boolean>>().beta, flag]).on([true, anything], run).on([false, anything], run).on([anything, true], run)
  .on([true, true], run) // reported
cases([some<boolean[]>()[0], flag]).on([true, anything], run).on([false, anything], run).on([anything, true], run)
cases([some<[boolean]>()[0], flag]).on([true, anything], run).on([false, anything], run).on([anything, true], run) // reported

// So may one that came from an entry, or from a group of a regular expression.
declare const list: string[]
declare const record: Record<string, string>
const [first, second = '', ...others] = list
const { entry, 'two words': renamedEntry, given = '' } = record
const [inTuple, { list: [deep] }] = some<[string, { list: string[] }]>()
const copied = list[0]
const pair = { value: first }
const { value: unpacked } = pair
const found = /(?<group>a)?/.exec(text)!
const [, numbered] = found
const { group } = found.groups!
const headOf = (all: string[]) => all[0]
let assigned = '', swapped = '', untouched = ''
assigned = list[0]
;[swapped] = list
${[
  'first',
  'entry',
  'renamedEntry',
  'deep',
  'copied',
  'pair.value',
  'unpacked',
  'numbered',
  'group',
  'found[1]',
  'found.groups!.group',
  'headOf(list)',
  'assigned',
  'swapped',
  'flag ? first : text',
  'some<Door[]>()[0]?.type',
  'some<[string] | string[]>()[0]',
]
  .map((value) => `cases([${value}, flag])${afterEveryString}`)
  .join('\n')}
${[
  'second',
  'given',
  'inTuple',
  'untouched',
  'others.join()',
  'first ?? text',
  'some<Door[]>()[0].type',
]
  .map((value) => `cases([${value}, flag])${afterEveryString} // reported`)
  .join('\n')}
for (const [cell] of some<string[][]>()) cases([cell, flag])${afterEveryString}
some<string[][]>().map(([cell]) => cases([cell, flag])${afterEveryString})
cases(pair).on({ value: typeOf('string') }, run).on({}, run)
cases({ ...pair }).on({ value: typeOf('string') }, run).on({}, run)
cases(found.slice(1)).on([typeOf('string')], run).on([anything], run)
casesFor<RegExpMatchArray>().on([anything, typeOf('string')], run).on([anything, anything], run)
casesFor<RegExpExecArray>().on({ groups: { group: typeOf('string') } }, run).on({ groups: { group: anything } }, run)
cases(list).on([typeOf('string')], run).on([anything], run) // reported

// So may one whose type was only claimed.
const [, afterColon] = text.split(':') as [string, string]
const parsed: { name: string } = JSON.parse(text)
${[
  'afterColon',
  "(text.split(':') as [string, string])[1]",
  'parsed.name',
  'some<unknown>() as string',
  'some<Map<1, string>>().get(1)!',
]
  .map((value) => `cases([${value}, flag])${afterEveryString}`)
  .join('\n')}
text.replace(/a(b)?/, (_all: string, group: string) => cases([group, flag])${afterEveryString}.otherwise(run).toFixed())
some<Promise<0>>().catch(({ message }: Error) => cases([message, flag])${afterEveryString})
text.replace(/a/, (all: string) => cases([all, flag])${afterEveryString}.otherwise(run).toFixed()) // reported
list.map((each: string) => cases([each, flag])${afterEveryString}) // reported
cases([letter as string, flag] as const)${afterEveryString} // reported
enum Access { Read = 1, Write = 2 }
enum Side { Left, Right }
cases([some<Access>(), flag]).on([Access.Read, anything], run).on([Access.Write, anything], run).on([anything, true], run)
cases([some<Side>(), flag]).on([Side.Left, anything], run).on([Side.Right, anything], run).on([anything, true], run) // reported

// An arm may be there for a value that the types do not know.
cases(flag).on(true, run).on(false, run).on('yes' as never, run).on(() => flag, run).on(anything, run).otherwise((_: never) => 0)
cases(some<string | undefined>()).on(undefined, run).on(nullish, run)
cases(letter).on('a', run).on(anyOf('a', 'legacy' as 'a'), run)
whenValue(flag, { true: run, false: run, _: (_: never) => 0 })
`

export const unfinishedChains = `${prelude}
cases(letter).on('a', run) // reported
casesFor<Door>().on({ type: 'open' }, run) // reported
cases(letter) // reported
cases(letter).returns<number>() // reported
renamed(letter).on('a', run) // reported
patterns.cases(letter).on('a', run) // reported
void cases(letter).on('a', run) // reported
await cases(letter).on('a', async () => 0) // reported
flag && cases(letter).on('a', run) // reported
flag ? cases(letter).on('a', run) : run() // reported
begun.on({ type: 'shut' }, run) // reported
some<'a'[]>().forEach((each) => cases(each).on('a', run)) // reported
const onClick: (() => void) | undefined = () => cases(letter).on('a', run) // reported
cases(letter).on(anything, run).exhaustive // reported
const forgotten = cases(letter).on(anything, run).exhaustive // reported
cases(letter).on('a', run).otherwise // reported

cases(letter).on(anything, run).exhaustive()
cases(letter).on(anything, run)['exhaustive']!()
cases(letter).on('a', run).otherwise(run)
let stored = cases(letter).on('a', run)
stored = cases(letter).on('a', run)
some<'a'[]>().map((each) => cases(each).on('a', run))
typeof stored.otherwise === 'function' && stored.otherwise.bind(stored)
const returned = () => cases(letter).on('a', run)
some<(chain: unknown) => void>()(cases(letter).on('a', run))
other.cases(letter).on('a', run)
other.cases(letter).on('a', run).exhaustive

// As a condition, a chain is always true.
const isFirst = (each: typeof letter) => cases(each).on('a', () => true)
const verdict = cases(letter).on('a', () => true)
if (cases(letter).on('a', () => true)) run() // reported
if (isFirst(letter)) run() // reported
if (flag && verdict) run() // reported
while (!isFirst(letter)) run() // reported
do run(); while (flag ? isFirst(letter) : false) // reported
for (; await (async () => isFirst(letter))(); ) run() // reported
const isFirstIf = (each: typeof letter) => flag && isFirst(each)
if (isFirstIf(letter)) run() // reported
some<'a'[]>().filter(isFirstIf) // reported
isFirst(letter) // reported
const asked = Boolean(isFirst(letter)) // reported
const shown = isFirst(letter) ? 1 : 0 // reported
const either = isFirst(letter) || flag // reported
some<'a'[]>().filter(isFirst) // reported
some<readonly 'a'[] | undefined>()?.some((each) => { return cases(each).on('a', () => true) }) // reported
cases(letter).on(anything, isFirst, run).otherwise(run) // reported

if (isFirst(letter).otherwise(() => false)) run()
if (some<typeof verdict | undefined>()) run()
if (some<Record<string, typeof verdict>>()[text]) run()
const kept = flag && verdict, chosen = flag ? verdict : stored, backed = verdict ?? stored
if (kept) run()
if (other.cases(letter).on('a', run)) run()
some<{ find(make: typeof isFirst): void }>().find(isFirst)
const nested = cases(letter).on(anything, isFirst).exhaustive()
`

export const missingCases = `${prelude}
when(door, { open: run, shut: run }) // reported
when(door, { open: run, shut: run, ajar() {} })
when(door, { open: run, _: run })
when(door, { open: run, ...oneOf(door, ['shut', 'ajar'], run) })
when(door, { open: run, ...oneOf(door, ['shut'], run) }) // reported
when(door, { open: run, ...(flag && { shut: run, ajar: run }) })
when(door, { open: run, ...some<Record<string, () => 0>>() }) // reported
when(door, { open: run, [text]: run })
whenValue(text, some<Record<string, () => 0>>())
when(some<{ status: 'a' } | { note?: string }>(), 'status', { a: run }) // reported
when(some<{ status: 'a' } | { note?: string }>(), 'status', { a: run, [none]: run })
when(door, 'colour', { red: run })
when(some<{ tag: 'a' | 'b'; data: 1 }>(), { a: run }) // reported
when(some<{ tag: 'a' | 'b'; title: string }>(), { a: run })
when(door, { open: run } as never)
when(some<any>(), { open: run })
when(some<Door | null>(), { _: run }) // reported
when(some<Door | null>(), { _: run, [none]: run })
whenValue(some<'a' | null>(), { _: run })
whenValue(text, { a: run }) // reported
if (door.type !== 'ajar') when(door, { open: run, shut: run })
const handlers = { open: run }
when(door, handlers) // reported
barrel.when(door, { open: run }) // reported
other.when(door, { open: run })
match(some<{ tag: 'a' } | { tag: 'b' }>(), { a: run }) // reported
matcher<Door>({ open: run }) // reported
some<Door[]>().map(matcher({ open: run })) // reported
some<Door[]>().map(matcher({ open: run, shut: run, ajar: run }))
Door.when(door, { open: run }) // reported
Door.match(door, { open: run }) // reported
const { when: whenDoor } = create<Door>()
whenDoor(door, { open: run }) // reported
whenPair(door, door, { open: { _: run }, shut: { _: run }, ajar: { open: run } }) // reported
whenPair(door, door, { open: { open: run }, _: run })
;<Value extends Door>(value: Value) => when(value, { open: run }) // reported
;<Value extends Door>(value: Value) => value.type === 'open' && when(value as Value & { type: 'open' }, { open: run })
;<Value extends Door>(value: Value, table: Record<Value['type'], () => 0>) => when(value, table)
;<Value extends Door>(value: Value, table: Record<Value['type'], () => 0>) => when(value, { ...table, open: run })
fold(door, { open: run }, run)
map(door, {})
Door.fold(door, { open: run }, run)

cases(door).on({ type: 'open' }, run).exhaustive() // reported
cases(door).on({ type: 'open' }, run).exhaustive(run) // reported
cases(door).on(anything, run).exhaustive()
cases(door).on({ type: 'open' }, run).otherwise(run)
begun.exhaustive() // reported
cases(some<any>()).on(1, run).exhaustive()
other.cases(door).exhaustive()

// To the compiler, these classes are all one.
class NotFound extends Error {}
class Gone extends NotFound {}
class Denied extends Error {}
declare const failure: NotFound | Denied
cases(failure).on(instanceOf(NotFound), run).exhaustive() // reported
cases(failure).on(instanceOf(Gone), run).on(instanceOf(Denied), run).exhaustive() // reported
cases(some<TypeError | RangeError>()).on(instanceOf(TypeError), run).exhaustive(run) // reported
cases([failure, flag]).on([instanceOf(NotFound), anything], run).on([anything, true], run).exhaustive() // reported
;<Value extends NotFound | Denied>(value: Value) => cases(value).on(instanceOf(Denied), run).exhaustive() // reported
const Narrower: typeof NotFound = Gone
cases(some<NotFound>()).on(instanceOf(Narrower), run).exhaustive() // reported
const forFailures = casesFor<NotFound | Denied>().on(instanceOf(Denied), run)
forFailures.exhaustive() // reported
forFailures.on(instanceOf(NotFound), run).exhaustive()
;(chain: typeof forFailures) => chain.on(instanceOf(NotFound), run).exhaustive()
cases(failure).on(anyOf(instanceOf(NotFound), instanceOf(Denied)), run).exhaustive()
cases(some<Gone | Denied>()).on(instanceOf(NotFound), run).on(instanceOf(Denied), run).exhaustive()
cases(failure).on(instanceOf(Error), run).exhaustive()
cases(failure).on(instanceOf(Object), run).exhaustive()
cases(failure).on(instanceOf(NotFound), run).on({ message: anything }, run).exhaustive()
cases(failure).on(instanceOf(NotFound), run).on((each): each is Denied => each instanceof Denied, run).exhaustive()
cases(failure).on(instanceOf(some<typeof Error>()), run).exhaustive()
class Mixed extends some<(base: typeof NotFound) => typeof NotFound>()(NotFound) {}
cases(some<Mixed>()).on(instanceOf(NotFound), run).exhaustive()
interface Described extends NotFound {}
cases(some<Described>()).on(instanceOf(NotFound), run).exhaustive()
`

/** So deep that the check would never end, if each level multiplied its work. */
const inTree = (leaf) => `${'{ kids: ['.repeat(40)}${leaf}${'] }'.repeat(40)}`

export const excessProperties = `${prelude}
type State = { phase: 'open' | 'done'; note?: string }
type Form = Venum<{ editing: { email: string; error?: string }; sent: { id: number }; done: undefined }>
declare let state: State
declare const form: Form
declare function save(state: State): void

// Each kind of place that declares a type.
const declared: State = when(door, { _: () => ({ ...state, phaze: 'done' }) }) // reported
state = when(door, { _: () => ({ ...state, phaze: 'done' }) }) // reported
save(when(door, { _: () => ({ ...state, phaze: 'done' }) })) // reported
when(door, { _: () => ({ ...state, phaze: 'done' }) }) satisfies State // reported
const held: { all: [number, State] } = { all: [1, when(door, { _: () => ({ ...state, phaze: 'done' }) })] } // reported
class Store { state: State = when(door, { _: () => ({ ...state, phaze: 'done' }) }) } // reported
function* states(): Generator<State> { yield when(door, { _: () => ({ ...state, phaze: 'done' }) }) } // reported
const table: Handlers<Form, State> = { editing: () => ({ ...state, phaze: 'done' }), sent: () => state, done: () => state } // reported
const whole: WhenHandlers<Door, State> = { _: () => ({ ...state, phaze: 'done' }) } // reported
;(form: Form): State => match(form, { _: () => state, ...oneOf(form, ['sent', 'done'], () => ({ ...state, phaze: 'done' })) }) // reported
const checked = { editing: () => ({ ...state, phaze: 'done' }), sent: () => state, done: () => state } satisfies Handlers<Form, State> // reported
const sent: Form = venum('sent', { id: 1, error: '' }) // reported
declare function useState<Value>(): Value
declare function useState<Value>(first: Value | (() => Value)): Value
useState<Form>(venum('editing', { email: '', eror: '' })) // reported
some<<Other>(state: State, other: Other) => void>()(when(door, { _: () => ({ ...state, phaze: 'done' }) }), 1) // reported
console.log(map(door, { shut: (shut) => ({ ...shut, lockd: true }) })) // reported
const wrapped: Venum<{ ok: State }> = venum('ok', when(door, { _: () => ({ ...state, phaze: 'done' }) })) // reported
const next: Form = when(door, { _: () => venum('editing', { email: '', eror: '' }) }) // reported
const listed: { id: number }[] = when(door, { _: () => [...(flag ? [{ id: 1, idd: 1 }] : [])] }) // reported
declare const byId: Record<string, State>
const entry: typeof byId = when(door, { _: () => ({ ...byId, [text]: { ...state, phaze: 'done' } }) }) // reported
const inEntry: typeof byId = { ...byId, [text]: when(door, { _: () => ({ ...state, phaze: 'done' }) }) } // reported
const spread: State = when(door, { _: () => state, ...(flag && { open: () => ({ ...state, phaze: 'done' }) }) }) // reported
const stepped: Form = steps(function* (need) { const id = yield* need(venum('ok', 1), 'ok'); return venum('sent', { id, error: '' }) }) // reported
const later: Promise<Form> = steps(async function* () { return { tag: 'sent', data: { id: 1, stray: '' } } as const }) // reported
const inBody: Form = steps(function* () { return when(door, { _: () => venum('sent', { id: 1, error: '' }) }) }) // reported
const inHandler: Form = when(door, { _: () => steps(function* () { return venum('sent', { id: 1, error: '' }) }) }) // reported

// Many members, or many levels.
type Tree = { kids: Tree[]; size?: 1; all?: Iterable<{ id: 1 }> } | { kids: Tree[]; leaf: true }
const strayInTree: Tree = when(door, { _: () => (${inTree('{ kids: [], stray: 1 }')}) }) // reported
const wrongInTree: Tree = when(door, { _: () => (${inTree('{ kids: [], size: 2 }')}) })
const hiddenInTree: Tree = when(door, { _: () => (${inTree('{ kids: [], all: [{ id: 1, stray: 1 }] }')}) })
const eachMember: Door = when(door, { _: () => ({ ...door, locked: true }) }) // reported
const forms: Record<string, Form> = {
  first: venum('sent', { id: 1, error: '' }), // reported
  second: venum('editing', { email: '', error: '' }),
  third: venum('editing', { email: '', id: 1 }), // reported
}

// Where a literal could have more properties, so can a result.
when(door, { _: () => ({ ...state, more: 1 }) })
venum('editing', { email: '', more: 1 })
const cast = when(door, { _: () => ({ ...state, more: 1 }) }) as State
const castInside: State = when(door, { _: () => ({ ...state, more: 1 }) as State })
const inferred: (door: Door) => State = (door) => when(door, { _: () => ({ ...state, more: 1 }) })
const mapped: State[] = some<Door[]>().map(matcher({ _: () => ({ ...state, more: 1 }) }))
const promised: Promise<Form> = Promise.resolve(venum('sent', { id: 1, more: 1 }))
some<<Value extends State>(value: Value) => void>()(when(door, { _: () => ({ ...state, more: 1 }) }))
some<{ (state: State): void; (other: { more: number }): void }>()(when(door, { _: () => ({ ...state, more: 1 }) }))
const { phase } = when(door, { _: () => ({ ...state, more: 1 }) })
const copy: State = { ...when(door, { _: () => ({ ...state, more: 1 }) }) }
const replaced: { state: State } = { state: when(door, { _: () => ({ ...state, more: 1 }) }), ...some<{ state: State } | { state: State; other: 1 }>() }
const anyKey: State = when(door, { _: () => ({ ...state, [text]: { more: 1 } }) })
const open: Form | {} = venum('sent', { id: 1, more: 1 })
const wider: Door | { type: 'open'; more: number } = transform(door, { open: (open) => ({ ...open, more: 1 }) })
;<Value extends State>(value: Value): State => when(door, { _: () => ({ ...value, more: 1 }) })

// Not a handler of ours, or one that the compiler checks.
const annotated: State = when(door, { _: (): State & { more: 1 } => ({ ...state, more: 1 }) })
const inner: State = when(door, { _() { const make = () => { return { ...state, more: 1 } }; return make() } })
const subject: State = when({ type: 'a' as const, make: () => ({ more: 1 }) }, { a: () => state })
const tested: State = cases(door).on(anything, () => ({ more: 1 }), () => state).otherwise(() => state)
const step: Form = steps(function* (need) { yield* need(venum('sent', { id: 1, more: 1 }), 'sent'); return form })
const generated: Iterable<State> = when(door, { *_() { yield state; return { more: 1 } } })
const foreign: State = some<(table: { _(): State }) => State>()({ _: () => ({ ...state, more: 1 }) })
`

/** A file that imports none of our packages, and still uses them. */
export const withoutOurImports = `import { branch, cases, variant, when } from './barrel'
import { begun, Door, isOpen } from './door'
declare const door: Door
Door.when(door, { open: () => 0 }) // reported
when(door, { open: () => 0 }) // reported
branch(door, { open: () => 0 }) // reported
const sent: { tag: 'sent'; data: { id: number } } = variant('sent', { id: 1, idd: 1 }) // reported
begun.on({ type: 'open' }, () => 0).otherwise(() => 0) // reported
begun.exhaustive() // reported
cases(door).on({ type: 'open' }, () => 0) // reported
if (isOpen(door)) Door.when(door, { _: () => 0 }) // reported
Door.map(door, { shut: (shut) => ({ ...shut, lockd: true }) }) // reported
`

/** Code as it is while someone types. It has no cases of its own: the rules must only not throw. */
export const unfinishedCode = `${prelude}
cases().on().on(1).on(...[]).on(nowhere, run).on({ [nowhere]: 1, a, ...b }, run).exhaustive()
cases(nowhere).on([, ...c, ...d], run).on(anyOf(), run).on(not(), run).on(typeOf(), run).on(startsWith(), run).on(instanceOf(), run).on([...arrayOf()], run).exhaustive()
casesFor().exhaustive()
cases(some<never>()).on(1, run).exhaustive()
when(); when(door); when(door, 1, 2, {}); when(...nowhere, {}); when(1, {}); when(door, nowhere); whenValue(door, {})
matcher({}); matcher(); whenPair(door, {}); whenPair({}); whenPair(door, door, { open: 1, shut() {} }); fits(); Door.when({})
const broken: Door = when(door, { open: () => ({ a, [nowhere]: 1, ...b, c() {} }), shut: () => [, ...d] }); const empty: Door = venum(...d, {})
const circular = circular.on(1, run)
const itself = { a: itself } as const
class Hen extends Egg {}
class Egg extends Hen {}
cases(some<unknown>()).on(itself, run).on(instanceOf(Hen), run).exhaustive()
type Endless<T> = { next: Endless<T[]>; on: boolean }
cases(some<Endless<1>>()).on({ next: { on: true } }, run).exhaustive()
`

export const ignoredFailures = `${prelude}
const save = (id: number) => (id ? venum('ok', id) : venum('full'))
const send = async (id: number) => save(id)
declare const store: { save: typeof save } | undefined
let kept = save(1)
save(1) // reported
send(1) // reported
await send(1) // reported
store?.save(1) // reported
flag && save(1) // reported
flag ? run() : await send(1) // reported
export const generic = <Saved extends typeof kept>(next: () => Saved) => {
  next() // reported
}
await Promise.all([send(1), run()]) // reported
;[1].map(send) // reported
;[kept].sort()
void save(1)
void (await send(1))
kept = save(2)
venum('ok', 1)
some<{ tag: 'a'; body: string } | { tag: 'b'; body: string }>()
some<typeof kept | string>()
JSON.parse(text)

steps(async function* (want) {
  yield* want(save(1))
  yield* (flag ? want(save(1)) : want(save(2)))
  await send(1) // reported
  want(save(1)) // reported
  const step = want(save(1)) // reported
  ;[1].forEach(() => want(save(1))) // reported
  const saved = () => want(save(1))
  yield* saved()

  function* used() { yield* want(save(1)) }
  yield* used()
  used() // reported
  ;[1].map(used) // reported
  function* unused() { yield* want(save(1)) } // reported
  ;[1].forEach(function* (id) { yield* want(save(id)) }) // reported

  const inner = steps(function* (need) {
    yield* need(save(1))
    return yield* want(save(2)) // reported
  })
  return [step, inner]
}) satisfies unknown
export const method = steps(function* (this: Date, need) {
  need(save(1)) // reported
}, new Date())
`
