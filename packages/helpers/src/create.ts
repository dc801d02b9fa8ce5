import { filter, filterBy, partition } from '@unions/array'
import { type DefaultKey, type Keyed, type Tag, type TagKey, tagOf } from '@unions/core'
import type { Bound } from './bound.js'
import { constructorFor } from './constructor-for.js'
import type { Erased } from './erased.js'
import { fold } from './fold.js'
import { map } from './map.js'
import { lazyNames, tagNamed } from './named-tags.js'
import { transform } from './transform.js'
import { when } from './when.js'

/** The guard `is` + `name`. Several tags have that name: `isTrue` is for `'True'`, `'true'` or `true`. */
function guardFor(name: string, key: string | undefined): (value: unknown) => boolean {
  // A string that has been a property name is interned, so it compares by identity.
  const [capital, lower = capital] = Object.keys({
    [name]: 0,
    [name.charAt(0).toLowerCase() + name.slice(1)]: 0,
  })
  const spelt = tagNamed(lower as string)
  // `is` would read the tag once for each, which is half as slow again.
  return (value) => {
    const tag = tagOf(value, key)
    return tag === capital || tag === lower || tag === spelt
  }
}

/**
 * One object of helpers, bound to a union: an `isX` guard for each tag, `when`, `match`, `fold`,
 * `map`, `transform`, `filter`, `filterBy`, `partition`, `getType` and `constructor`.
 *
 * @example
 * ```ts
 * type Load = { type: 'loading' } | { type: 'done'; rows: number }
 * const Load = create<Load>()
 * const done = Load.constructor('done')({ rows: 3 })
 * Load.isLoading(done) // => false
 * Load.when(done, { loading: () => 0, done: ({ rows }) => rows }) // => 3
 * ```
 */
export function create<U>(this: Keyed<DefaultKey<U>>): Bound<U>
export function create<U, K extends TagKey<U>>(key: K): Bound<U, K>
export function create(key?: string): object {
  const bind =
    (helper: unknown): Erased =>
    (value, a, b) =>
      (helper as Erased)(value, key, a, b)
  const boundWhen = bind(when)
  return {
    __proto__: lazyNames((name) =>
      name.startsWith('is') ? guardFor(name.slice(2), key) : ({} as Record<string, unknown>)[name],
    ),
    when: boundWhen,
    match: boundWhen,
    fold: bind(fold),
    map: bind(map),
    transform: bind(transform),
    filter: bind(filter),
    filterBy: bind(filterBy),
    partition: bind(partition),
    getType: bind(tagOf),
    constructor: (tag: Tag) => constructorFor(tag, key),
  }
}
