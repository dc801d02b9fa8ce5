// What the snippets in the tests of errors and of the editor start with.
export const tags = [
  'alpha',
  'bravo',
  'charlie',
  'delta',
  'echo',
  'foxtrot',
  'golf',
  'hotel',
  'india',
  'juliet',
]

export const prelude = `
import { count, filter, filterBy, partition, split } from '@unions/array'
import { match, tagOf, venum } from '@unions/core'
import { assertIs, guard, is } from '@unions/guards'
import { constructors, create, fold, listTags, map, matcher, none, oneOf, steps, transform, type WhenHandlers, when, whenPair, whenValue } from '@unions/helpers'
import { anyOf, anything, cases, fits } from '@unions/pattern'

type Ten = ${tags.map((tag) => `{ type: '${tag}'; ${tag}Value: number }`).join(' | ')}
declare const ten: Ten
declare const unnamed: ${tags.map((tag) => `{ tag: '${tag}'; data: { ${tag}Value: number } }`).join(' | ')}

type Open = { type: 'open' }
type Shut = { type: 'shut'; locked: boolean }
type Door = Open | Shut
declare const door: Door, doors: Door[], text: string
declare const result: { tag: 'ok'; data: number } | { tag: 'err'; data: string }
declare const later: Promise<typeof result>
declare const status: Ten['type'], maybe: Door | undefined, optional: { kind?: 'a'; id: string }
declare const card: { id: number; note: string; status: { kind: 'enabled'; since: Date } | { kind: 'frozen' } }
declare const shape: { kind: 'circle' } | { kind: 'square' }
`

const values = ['door', 'result', 'later', 'status', 'maybe', 'shape']

/** A snippet in a function where each value's type is a type parameter. */
export const withGenericValues = (snippet: string) =>
  `${values.map((name) => `type ${name}Type = typeof ${name}`).join('\n')}
  ;<${values.map((name) => `${name.toUpperCase()} extends ${name}Type`)}>(
    ${values.map((name) => `${name}: ${name.toUpperCase()}`)}
  ) => { ${snippet} }`
