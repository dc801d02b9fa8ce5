import { filter, filterBy, partition } from '@unions/array'
import { type Tag, tagOf } from '@unions/core'
import type { ImpliedKey, KeyArgument, KeyName, RequireKey } from '@unions/core/internal'
import type { Bound } from './bound.js'
import { constructorFor } from './internal/named-functions/constructor-for.js'
import { guardFor } from './internal/named-functions/guard-for.js'
import { guardNamed, lazyNames } from './internal/named-functions/lazy-names.js'
import {
  foldKeyed,
  transformKeyed,
  type UntypedHandler,
  whenKeyed,
} from './internal/tables/dispatch.js'

/**
 * Makes an object of functions for one union, so that you name the union and its key only once.
 *
 * To get `Door.open()` and `Door.isOpen` from one object, merge it with `constructors`, as in the
 * example.
 *
 * @signature create<Union>()
 * @signature create<Union, Key>(key)
 * @returns An object with these functions, none of which takes a key:
 *
 * - A type guard for each tag: `isOpen` for `'open'`.
 * - `when`, `fold`, `map`, `transform`, `filter`, `filterBy` and `partition`. The method `.match`
 *   is another name for `.when`.
 * - `getType(value)`, which returns the tag.
 * - `constructor(tag)`, which returns a function that makes that member from its other fields. It
 *   writes the tag to `type`, unless you passed a key.
 * @remarks
 * - Tags do not exist at run time, so each guard is made when you read its name. Spreading the
 *   object or listing its keys misses the guards, and `in` is true for any name. Destructure by
 *   name, and merge with `Object.assign`.
 * - If TypeScript keeps no name for the union, as with `z.infer`, a missing case gives a long
 *   error. Destructure the method: `const { when } = create<…>()`.
 * - Tags that differ only in a first capital share a guard, as do `1` and `'1'`. A tag that starts
 *   with `ß` or `µ` has none, as that letter changes when it is capitalised and lowered again. Use
 *   `is` for these.
 * @example
 * ```ts
 * import { constructors, create } from '@unions/helpers'
 *
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const Door = Object.assign(constructors<Door>(), create<Door>())
 *
 * const doors = [Door.open(), Door.shut({ locked: true })]
 * doors.filter(Door.isShut) // => [{ type: 'shut', locked: true }]
 * Door.when(Door.open(), { open: () => 'O', shut: () => 'X' }) // => 'O'
 * Door.constructor('shut')({ locked: false }) // => { type: 'shut', locked: false }
 *
 * // For another key, pass it as both a type and a value.
 * type Shape = { kind: 'dot' } | { kind: 'circle'; radius: number }
 * const Shape = create<Shape, 'kind'>('kind')
 * Shape.isDot({ kind: 'dot' }) // => true
 * ```
 */
export function create<Union>(this: RequireKey<ImpliedKey<Union>, unknown, Union>): Bound<Union>
/**
 * Makes an object of functions for one union. The tag is read from `key`:
 * `create<Shape, 'kind'>('kind')`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function create<Union, Key extends KeyArgument<Union, Key>>(key: Key): Bound<Union, Key>
export function create(key?: KeyName): object {
  const when = (value: unknown, table: object): unknown => whenKeyed(value, key, table)
  const transform = (value: unknown, table: object): unknown => transformKeyed(value, key, table)
  return {
    __proto__: lazyNames(),
    // After `is`, a guard's name has no lower-case letter. So `issue` can be a constructor.
    [guardNamed]: (name: string) => /^is(?!\p{CWU})/u.test(name) && guardFor(name.slice(2), key),
    when,
    match: when,
    fold: (value: unknown, table: object, otherwise: UntypedHandler) =>
      foldKeyed(value, key, table, otherwise),
    map: transform,
    transform,
    // The array functions read the default key if theirs is `undefined`, which their types forbid.
    filter: (values: Iterable<unknown>, tag: never) => filter(values, key as string, tag),
    filterBy: (values: Iterable<never>, table: never) =>
      filterBy<{ type: Tag }, 'type', never>(values, key as 'type', table),
    partition: (values: Iterable<unknown>) => partition(values, key as string),
    getType: (value: unknown) => tagOf(value, key),
    constructor: (tag: Tag) => constructorFor(tag, key),
  }
}
