import type { DefaultKey, Keyed, TagKey } from './key.js'

/**
 * The tags of a union.
 *
 * @example
 * ```ts
 * const tag: TagOf<{ type: 'on' } | { type: 'off' }> = 'on'
 * const status: TagOf<PromiseSettledResult<Date>, 'status'> = 'rejected'
 * ```
 */
export type TagOf<U, K extends string = DefaultKey<U>> = U[K & keyof U]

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
export function tagOf<U, K extends TagKey<U> | DefaultKey<U> = DefaultKey<U>>(
  this: unknown extends U ? unknown : Keyed<K>,
  value: U,
  key?: K,
): unknown extends U ? unknown : TagOf<U, K>
export function tagOf(value: Record<string, unknown> | null | undefined, key?: unknown): unknown {
  // Only a string is a key, so a caller may pass on whatever argument followed the value.
  return typeof key === 'string' ? value?.[key] : (value?.type ?? value?.tag)
}
