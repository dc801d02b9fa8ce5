import type { DefaultKey, TagOf } from '@unions/core'
import type {
  KeyFor,
  LiteralOf,
  NameOf,
  OneMemberPerTag,
  TaggedMembers,
} from '@unions/core/internal'
import {
  type ConstructorFor,
  constructorFor,
  type RequireTypeKey,
} from './internal/named-functions/constructor-for.js'
import { constructorNamed, lazyNames } from './internal/named-functions/lazy-names.js'
import { tagNamed } from './internal/named-functions/tag-named.js'

/**
 * A name that spells a number or a boolean makes that, so a string tag such as `'404'` has no
 * constructor here. Nor has `then`, which would make `await` hang.
 */
type ConstructorName<T> = T extends string
  ? T extends 'true' | 'false' | 'NaN' | 'Infinity' | '-Infinity' | 'then'
    ? never
    : T extends `${infer N extends number}`
      ? number extends N
        ? T
        : never
      : T
  : NameOf<T>

type WithoutBrand<T> = T extends object ? LiteralOf<T> : T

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
  readonly [V in OneMemberPerTag<TaggedMembers<U, K>, K> as ConstructorName<
    WithoutBrand<TagOf<V, K>>
  >]: ConstructorFor<V, K>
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
export function constructors<U>(this: RequireTypeKey<DefaultKey<U>>): Constructors<U>
/** `constructors`, with the key named: `constructors<Shape, 'kind'>('kind')`. */
export function constructors<U, K extends KeyFor<U> & string>(key: K): Constructors<U, K>
export function constructors(key?: string): object {
  const make = (name: string): unknown => {
    const construct = constructorFor(tagNamed(name), key)
    // `JSON.stringify` passes a string where a caller would pass fields.
    return name === 'toJSON'
      ? function (this: object, fields?: object | string): object {
          return typeof fields === 'string' ? { ...this } : construct(fields)
        }
      : construct
  }
  return {
    __proto__: lazyNames(),
    [constructorNamed]: (name: string) => (name === 'then' ? undefined : make(name)),
    // `function toString() { [native code] }` may be a tag, and so is a constructor like any other.
    [Symbol.toPrimitive]: () => String({}),
  }
}
