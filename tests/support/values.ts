// Inputs for the property tests: the tags, objects and collections that break a naive table.
import fc from 'fast-check'

fc.configureGlobal({ seed: 20261224, numRuns: 300 })

export const oddTags = [
  'a',
  'b',
  'constructor',
  '__proto__',
  'toString',
  '_',
  '',
  0,
  1,
  false,
  true,
]
export const tag = fc.constantFrom(...oddTags)

/** Values that have no tag, or one that only coercion would turn into `'a'`. */
export const nonVariants = [
  null,
  undefined,
  7,
  'a',
  {},
  [],
  { kind: 'a' },
  { tag: null },
  { tag: ['a'] },
]

class Instance {}
const forms = [
  (plain) => plain,
  (plain) => Object.assign(new Instance(), plain),
  (plain) => Object.assign(Object.create(null), plain),
  (plain) => JSON.parse(JSON.stringify(plain)),
  (plain) => structuredClone(plain),
]

/** A frozen variant with its tag under `key`, in any form that a program may hold it in. */
export const variant = (key) =>
  fc
    .tuple(tag, fc.option(fc.integer(), { nil: undefined }), fc.constantFrom(...forms))
    .map(([tag, data, form]) => Object.freeze(form({ [key]: tag, data })))

/** One of the ways to tell a union apart: its `key`, and the `keyArgs` that a call needs for it. */
export const keyed = (more) =>
  fc
    .constantFrom(['type', []], ['tag', []], ['kind', ['kind']], ['', ['']])
    .chain(([key, keyArgs]) =>
      fc.record({ key: fc.constant(key), keyArgs: fc.constant(keyArgs), ...more(key) }),
    )

/** `list`, and a function that makes a frozen array, a Set or a generator of it. */
export const collection = (key) =>
  fc.record({
    list: fc.array(variant(key)),
    wrap: fc.constantFrom(
      (list) => Object.freeze([...list]),
      (list) => new Set(list),
      function* (list) {
        yield* list
      },
    ),
  })

/** One tag to look for, or an array of them. */
export const wanted = fc.oneof(tag, fc.array(tag, { maxLength: 3 }))

/** Some names, each mapped to whether its handler is a function or `undefined`. */
export const names = fc
  .array(fc.tuple(tag.map(String), fc.boolean()))
  .map((pairs) => new Map(pairs))

/** The frozen table with those names. */
export const tableOf = (names, handlerFor) =>
  Object.freeze(
    Object.fromEntries(
      [...names].map(([name, given]) => [name, given ? handlerFor(name) : undefined]),
    ),
  )

/** The model: the name whose handler takes a tag, as a `switch` with a `default` would choose. */
export const chosen = (names, tag) => [String(tag), '_'].find((name) => names.get(name))

/** Whether two lists hold the very same objects, in the same order. */
export const sameItems = (a, b) => a.length === b.length && a.every((item, i) => item === b[i])

/** A million values: a third `a`, counting from the first, and the rest `b`. */
export const million = () =>
  Array.from({ length: 1e6 }, (_, n) => ({ type: n % 3 === 0 ? 'a' : 'b', n }))
