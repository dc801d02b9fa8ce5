import type { DefaultKey, KeyFor, KeyName, RequireKey } from './internal/unions/key.js'
import type { Nullish } from './none.js'

/**
 * The tags of a union.
 *
 * @example
 * ```ts
 * const tag: TagOf<{ type: 'on' } | { type: 'off' }> = 'on'
 * const status: TagOf<PromiseSettledResult<Date>, 'status'> = 'rejected'
 * ```
 */
export type TagOf<U, K extends KeyName = DefaultKey<U>> = U[K & keyof U]

/**
 * Reads a value's discriminant: the named key, else `type`, else `tag`. It gives `undefined`
 * for a value that has none.
 *
 * @example
 * ```ts
 * tagOf({ type: 'click', x: 4 }) // => 'click'
 * tagOf({ kind: 'circle' }, 'kind') // => 'circle'
 * ```
 */
export function tagOf<U, K extends KeyFor<U> | DefaultKey<U> = DefaultKey<U>>(
  this: unknown extends U ? unknown : RequireKey<K, unknown, U>,
  value: U,
  key?: K,
): unknown extends U
  ? unknown
  : [Extract<U, Nullish>] extends [never]
    ? TagOf<U, K>
    : TagOf<NonNullable<U>, K> | undefined
export function tagOf(value: Record<KeyName, unknown> | Nullish, key?: KeyName): unknown {
  // A number is a key only for a tuple, as `values.map(tagOf)` passes an index too.
  return typeof key === 'string' || (Array.isArray(value) && typeof key === 'number')
    ? value?.[key]
    : (value?.type ?? value?.tag)
}
