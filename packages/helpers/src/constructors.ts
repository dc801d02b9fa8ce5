import type { DefaultKey, Label, Singles, TagKey, TagOf } from '@unions/core'
import { type ConstructorFor, constructorFor, type TypeKeyed } from './constructor-for.js'
import { lazyNames, tagNamed } from './named-tags.js'

/**
 * A name that spells a number or a boolean makes that, so a string tag such as `'404'` has no
 * constructor here. Nor has `then`, which would make `await` hang.
 */
type Name<T> = T extends string
  ? T extends 'true' | 'false' | 'NaN' | 'Infinity' | '-Infinity' | 'then'
    ? never
    : T extends `${infer N extends number}`
      ? number extends N
        ? T
        : never
      : T
  : Label<T>

/**
 * What `constructors` returns: a function for each tag.
 *
 * @example
 * ```ts
 * type Light = { type: 'on' } | { type: 'off' }
 * const Light: Constructors<Light> = constructors<Light>()
 * ```
 */
export type Constructors<U, K extends string = 'type'> = {
  readonly [V in Singles<U, K> as Name<TagOf<V, K>>]: ConstructorFor<V, K>
}

/**
 * A constructor for each member of a flat union. The tag goes under `type` unless a key is named.
 *
 * @example
 * ```ts
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const Door = constructors<Door>()
 * Door.shut({ locked: true }) // => { type: 'shut', locked: true }
 * Door.open() // => { type: 'open' }
 * ```
 */
export function constructors<U>(this: TypeKeyed<DefaultKey<U>>): Constructors<U>
export function constructors<U, K extends TagKey<U>>(key: K): Constructors<U, K>
export function constructors(key?: string): object {
  return Object.create(
    lazyNames((name) => (name === 'then' ? undefined : constructorFor(tagNamed(name), key))),
  )
}
