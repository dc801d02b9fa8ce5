import type { DefaultKey, TagOf } from '@unions/core'
import type {
  KeyFor,
  LiteralOf,
  NameOf,
  OneMemberPerTag,
  TaggedMembers,
} from '@unions/core/internal'
import type { GenericUnion } from './generic-union.js'
import {
  type ConstructorFor,
  constructorFor,
  type RequireTypeKey,
} from './internal/named-functions/constructor-for.js'
import type {
  GenericConstructor,
  IsGenericUnion,
  UnionOf,
} from './internal/named-functions/generic-constructor.js'
import { constructorNamed, lazyNames } from './internal/named-functions/lazy-names.js'
import { tagNamed } from './internal/named-functions/tag-named.js'

/**
 * A name that spells a number or a boolean makes that, so a string tag such as `'404'` has no
 * constructor here. Nor has `then`, which would make `await` hang.
 */
type ConstructorName<Tags> = Tags extends string
  ? Tags extends 'true' | 'false' | 'NaN' | 'Infinity' | '-Infinity' | 'then'
    ? never
    : Tags extends `${infer Spelt extends number}`
      ? number extends Spelt
        ? Tags
        : never
      : Tags
  : NameOf<Tags>

type WithoutBrand<Tags> = Tags extends object ? LiteralOf<Tags> : Tags

/**
 * What `constructors` returns: a function for each tag.
 *
 * @example
 * ```ts
 * type Light = { type: 'on' } | { type: 'off' }
 * const Light: Constructors<Light> = constructors<Light>()
 * ```
 */
export type Constructors<Union, Key extends string = 'type'> = {
  readonly [Member in OneMemberPerTag<TaggedMembers<UnionOf<Union>, Key>, Key> as ConstructorName<
    WithoutBrand<TagOf<Member, Key>>
  >]: IsGenericUnion<Union> extends true
    ? GenericConstructor<Extract<Union, GenericUnion>, Key, Member[Key & keyof Member]>
    : ConstructorFor<Member, Key>
}

/**
 * A constructor for each member of a flat union. The tag goes under `type` unless a key is named.
 * For a union with type parameters, name a `GenericUnion`.
 *
 * @example
 * ```ts
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const Door = constructors<Door>()
 * Door.shut({ locked: true }) // => { type: 'shut', locked: true }
 * Door.open() // => { type: 'open' }
 * ```
 */
export function constructors<Union>(
  this: RequireTypeKey<DefaultKey<UnionOf<Union>>>,
): Constructors<Union>
/** `constructors`, with the key named: `constructors<Shape, 'kind'>('kind')`. */
export function constructors<Union, Key extends KeyFor<UnionOf<Union>> & string>(
  key: Key,
): Constructors<Union, Key>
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
