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
 * `make[404]()` has the number as its tag, so the string `'404'` has no constructor here, and nor
 * has `'true'`. One for `then` would make `await` hang.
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
 * import { type Constructors, constructors } from '@unions/helpers'
 *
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
 * Makes a constructor function for each member of a union.
 *
 * If the union has type parameters, describe it with a `GenericUnion`.
 *
 * @signature constructors<Union>()
 * @signature constructors<Union, Key>(key)
 * @returns An object with a function for each tag. Each takes the member's other fields, and adds
 *   the tag. A field never replaces the tag.
 * @remarks
 * - Tags do not exist at run time, so each function is made when you read its name. Spreading the
 *   object or listing its keys misses them, and `in` is true for any name. Destructure by name, and
 *   merge with `Object.assign`.
 * - Names such as `toString` are constructors too, as a tag may have that name. Write
 *   `String(Door)` or `Object.hasOwn(Door, …)`.
 * - There is no function for the tag `then`, or for a string that spells a number or a boolean:
 *   `Reply[404]()` has the number as its tag. Use `create().constructor('404')`.
 * @example
 * ```ts
 * import { constructors } from '@unions/helpers'
 *
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const Door = constructors<Door>()
 * Door.shut({ locked: true }) // => { type: 'shut', locked: true }
 * Door.open() // => { type: 'open' }
 *
 * // For another key, pass it as both a type and a value.
 * type Shape = { kind: 'dot' } | { kind: 'circle'; radius: number }
 * const Shape = constructors<Shape, 'kind'>('kind')
 * Shape.circle({ radius: 2 }) // => { kind: 'circle', radius: 2 }
 * ```
 */
export function constructors<Union>(
  this: RequireTypeKey<DefaultKey<UnionOf<Union>>>,
): Constructors<Union>
/**
 * Makes a constructor for each member of a union, with the tag in `key`:
 * `constructors<Shape, 'kind'>('kind')`.
 *
 * @param key - The property to put the tag in. Without it, that is `type`.
 */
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
    // `toString` may be a tag, and so is a constructor like any other.
    [Symbol.toPrimitive]: () => String({}),
  }
}
