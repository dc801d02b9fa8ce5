// The same chains with `cases` and with ts-pattern. Ours may cost a `share` of theirs.
import { range } from './cost-cases.js'

const union = (size: number, write: (i: number) => string) => range(size).map(write).join(' | ')

/** `arms` are the text between an arm's parentheses. */
const chains = (declarations: string, value: string, arms: string[], end = 'exhaustive()') => ({
  ours: `import { cases } from '@unions/pattern'\n${declarations}\ncases(${value})${arms.map((arm) => `.on(${arm})`).join('\n')}.${end}`,
  theirs: `import { match } from 'ts-pattern'\n${declarations}\nmatch(${value})${arms.map((arm) => `.with(${arm})`).join('\n')}.${end}`,
})

/** An object such as a component's props, with an arm for one value of each field. */
const propsCase = (name: string, size: number, field: string, pattern: string) => ({
  name: `${size} ${name}, an arm each`,
  share: 1,
  ...chains(
    `type Props = { ${range(size).map((i) => `p${i}${field}`)} }
    declare const props: Props, use: (props: Props) => number`,
    'props',
    range(size).map((i) => `{ p${i}: ${pattern} }, (x) => use(x)`),
    'otherwise((x) => use(x))',
  ),
})

/** Each arm leaves every part of the value in two, so what is left doubles, up to 64 parts. */
export const twoFlagChains = (size: number, end: string, more: string[] = []) =>
  chains(
    `type Flags = { ${range(2 * size).map((i) => `f${i}: boolean`)} }
    declare const flags: Flags, use: (flags: Flags) => number`,
    'flags',
    [...range(size).map((i) => `{ f${i}: true, f${size + i}: true }`), ...more].map(
      (pattern) => `${pattern}, (x) => use(x)`,
    ),
    end,
  )
const literals = union(5, (i) => `'t${i}'`)
const variants = union(5, (i) => `{ type: 't${i}'; v${i}: number }`)

export const flatChains = (size: number) =>
  chains(
    `type U = ${union(size, (i) => `{ type: 't${i}'; v${i}: number }`)}\ndeclare const u: U`,
    'u',
    range(size).map((i) => `{ type: 't${i}' }, (x) => x.v${i}`),
  )

/** As in a check that a text is one of an application's translation keys. */
export const largeGuard = `import { cases } from '@unions/pattern'
  type Key = ${union(2000, (i) => `'key${i}'`)}
  declare const text: ${union(50, (i) => `'key${i * 80}'`)}, isKey: (value: unknown) => value is Key
  cases(text).on(isKey, (key) => key).otherwise(() => '')`

export const patternCostCases = [
  { name: '30 flat members, an arm each', share: 3, ...flatChains(30) },
  {
    name: '6 × 6 nested tags, 36 arms',
    share: 4.3,
    ...chains(
      `type Inner = ${union(6, (i) => `{ kind: 'k${i}'; w${i}: number }`)}
      type U = ${union(6, (i) => `{ type: 't${i}'; inner: Inner; v${i}: number }`)}
      declare const u: U`,
      'u',
      range(36).map(
        (n) =>
          `{ type: 't${Math.floor(n / 6)}', inner: { kind: 'k${n % 6}' } }, (x) => x.inner.w${n % 6}`,
      ),
    ),
  },
  {
    name: 'A tuple of three unions of four literals, 64 arms',
    share: 6,
    ...chains(
      `type U = ${union(4, (i) => `'t${i}'`)}\ndeclare const u: [U, U, U]`,
      'u',
      range(64).map(
        (n) => `[${[n >> 4, (n >> 2) & 3, n & 3].map((i) => `'t${i}'`)}], ([, , c]) => c`,
      ),
    ),
  },
  {
    name: 'A tuple of three unions of four objects, 64 arms',
    share: 6,
    ...chains(
      `type U = ${union(4, (i) => `{ type: 't${i}'; v${i}: number }`)}\ndeclare const u: [U, U, U]`,
      'u',
      range(64).map(
        (n) =>
          `[${[n >> 4, (n >> 2) & 3, n & 3].map((i) => `{ type: 't${i}' }`)}], ([, , c]) => c.v${n & 3}`,
      ),
    ),
  },
  ...[10, 20].map((size) => propsCase('optional flags', size, '?: boolean', 'true')),
  ...[8, 16].map((size) => propsCase('fields of five literals', size, `: ${literals}`, "'t0'")),
  propsCase('fields of five objects', 8, `: ${variants}`, "{ type: 't0' }"),
  // More than ts-pattern, whose handlers do not learn what these arms rule out.
  ...Object.entries({ 12: 7.1, 24: 8.2 }).map(([size, times]) => ({
    name: `${size} arms of two flags each`,
    share: 1 / times,
    ...twoFlagChains(Number(size), 'otherwise((x) => use(x))'),
  })),
]
