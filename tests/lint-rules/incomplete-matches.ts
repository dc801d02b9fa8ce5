// Tables and chains that lack cases, each with the cases that its report names.

export const prelude = `import { match } from '@unions/core'
import { create, matcher, none, oneOf, when, whenPair, whenValue } from '@unions/helpers'
import { anyOf, anything, arrayOf, cases, casesFor, instanceOf, startsWith, typeOf } from '@unions/pattern'
import { begun, Door, type Far, MaybeDoor } from './door'
import { Remote } from './barrel'
declare function some<T>(): T
declare const door: Door
const run = () => 0
enum Color { Red = 'red', Blue = 'blue', 'Sea green' = 'green' }
enum Lone { Only }
declare const enum Erased { First, Second }
enum Level { Low, High }
type Shape = { kind: 'circle' } | { kind: 'square' | 'rect' }
type Odd = 'a' | 'two words' | "it's" | '' | '__proto__' | 'constructor' | 'back\\\\slash' | '01'
class Lost extends Error {}
class Late extends Error {}
class Busy extends Error {}
class Mine { mine = 1; parent = null }
`

export const tables = [
  ['when(door, { open: run })', '`shut`, `ajar`'],
  ['when(door, { open: run, shut: run } as const)', '`ajar`'],
  ['void ((Error: 1) => when(door, { open: run, shut: run }))', '`ajar`'],
  ['when(door, {})', '`open`, `shut`, `ajar`'],
  ["when(door, { open: run, ...oneOf(door, ['shut'], run) })", '`ajar`'],
  [
    "void ((it: { tag: 'a' | 'b' | 'c' }) => match(it, { a: run, ...oneOf(it, ['b'], run) }))",
    '`c`',
  ],
  ["when(some<Shape>(), 'kind', { circle: run })", '`square`, `rect`'],
  ["when(some<['a'] | ['b', 1]>(), 0, { a: run })", '`b`'],
  ["when(some<{ ok: true } | { ok: false }>(), 'ok', { true: run })", '`false`'],
  ['when(some<{ tag: Color }>(), { [Color.Red]: run })', '`Color.Blue`, `Color.Sea green`'],
  [
    'when(some<Door | undefined>(), { open: run, shut: run })',
    '`ajar`, null, undefined or a missing tag (`[none]`)',
  ],
  ["when(some<{ type?: 'a' }>(), { _: run })", 'null, undefined or a missing tag (`[none]`)'],
  ["when(some<{ type: 'a' | '_' }>(), { a: run })", 'the other tags (`_`)'],
  ['whenValue(some<Level>(), { [Level.Low]: run })', '`Level.High`'],
  ['whenValue(some<Lone | Erased.Second>(), {})', '`Lone.Only`, `Erased.Second`'],
  ['whenValue(some<Far>(), {})', '`Far.Near`, `Far.Away`'],
  ['whenValue(some<200 | 404 | -1 | 0.5>(), { 200: run })', '`404`, `-1`, `0.5`'],
  [
    'whenValue(some<boolean | null>(), { true: run })',
    '`false`, null, undefined or a missing tag (`[none]`)',
  ],
  ['whenValue(some<string | null>(), { a: run })', 'the other tags (`_`)'],
  [
    'whenValue(some<Odd>(), { a: run })',
    "`two words`, `it's`, ``, `__proto__`, `constructor`, `back\\slash`, `01`",
  ],
  ["match(some<{ tag: 'ok'; data: 1 } | { tag: 'err' }>(), { ok: (n) => n })", '`err`'],
  ['matcher<Door, number>({ open: run })', '`shut`, `ajar`'],
  ["some<Shape[]>().map(matcher('kind', { circle: run }))", '`square`, `rect`'],
  [
    'MaybeDoor.when(door, { open: run, shut: run })',
    '`ajar`, null, undefined or a missing tag (`[none]`)',
  ],
  ["create<Shape, 'kind'>('kind').match(some<Shape>(), { rect: run })", '`circle`, `square`'],
  ['void (<Value extends Door>(value: Value) => when(value, { open: run }))', '`shut`, `ajar`'],
  [
    "whenPair(door, some<Shape>(), 'kind', { open: { circle: run, rect: run }, shut: { _: run } })",
    '`open.square`, `ajar`',
  ],
  ["whenPair(some<Shape>(), 'kind', door, { circle: { _: run } })", '`square`, `rect`'],
]

export const chains = [
  [
    'cases(some<Lost | Late | Busy>()).on(instanceOf(Lost), run).exhaustive()',
    'instanceOf(Late), instanceOf(Busy)',
  ],
  [
    'cases(some<{ ok: true } | { ok: false; error: Lost | Late }>()).on({ ok: true }, run).on({ error: instanceOf(Lost) }, run).exhaustive()',
    '{ error: instanceOf(Late) }',
  ],
  [
    'cases(some<[boolean, Lost | Late]>()).on([anything, instanceOf(Lost)], run).exhaustive()',
    '[anything, instanceOf(Late)]',
  ],
  ["cases(door).on({ type: 'open' }, run).exhaustive()", "{ type: 'shut' }, { type: 'ajar' }"],
  [
    'begun.on({ locked: true }, run).exhaustive()',
    "{ type: 'shut', locked: false }, { type: 'ajar' }",
  ],
  [
    "casesFor<Shape>().returns<number>().on({ kind: 'circle' }, run).exhaustive()",
    "{ kind: 'square' }, { kind: 'rect' }",
  ],
  ['cases(some<Color>()).on(Color.Red, run).exhaustive()', "Color.Blue, Color['Sea green']"],
  ['cases(some<Far>()).exhaustive()', "'near', 'away'"],
  ['cases(some<1 | -1 | 2n | null>()).on(1, run).exhaustive()', 'null, -1, 2n'],
  [
    'cases([some<boolean>(), some<boolean>()]).on([true, true], run).exhaustive()',
    '[false, anything], [true, false]',
  ],
  ["cases(some<string>()).on('a', run).exhaustive()", 'the other values'],
  ['cases(some<unknown>()).on(null, run).exhaustive()', 'the other values'],
  [
    'cases(some<string | number | (() => 0)>()).on(1, run).exhaustive()',
    "typeOf('string'), typeOf('number'), typeOf('function')",
  ],
  [
    'cases(some<{ Ok: 1 } | { Err: string }>()).on({ Ok: 1 }, run).exhaustive()',
    '{ Err: anything }',
  ],
  [
    "cases(some<{ 'sort-by'?: 'a' | 'b' }>()).on({ 'sort-by': 'a' }, run).exhaustive()",
    "{ 'sort-by': undefined }, { 'sort-by': 'b' }",
  ],
  [
    'cases(some<Date | Mine | Remote | { parent: 1 } | null>()).on(null, run).exhaustive()',
    'instanceOf(Date), instanceOf(Mine), { remote: anything }, { parent: 1 }',
  ],
  [
    `cases(some<{ type: 'text' } | { type: \`tool-\${string}\`; input: 1 } | { type: \`data-\${number}\` }>()).on({ type: 'text' }, run).exhaustive()`,
    "{ type: startsWith('tool-') }, { type: startsWith('data-') }",
  ],
  ["cases(some<'a.x' | 'a.y' | 'c'>()).on(startsWith('a.'), run).exhaustive()", "'c'"],
  ['cases(some<number[]>()).on([], run).exhaustive()', '[anything, ...arrayOf(anything)]'],
  [
    "void (<Value extends Door>(value: Value) => cases(value).on({ type: 'open' }, run).exhaustive())",
    "{ type: 'shut' }, { type: 'ajar' }",
  ],
]
