import type { DefaultKey, Found, Keyed, Label, NotFound, TagKey, TagOf, Wanted } from '@unions/core'

/** The names that are sure to get the handler: an array that is no tuple might hold no tag. */
type Names<U, K extends string, W> = Exclude<
  Label<Exclude<TagOf<Found<U, K, W>, K>, TagOf<NotFound<U, K, W>, K>>>,
  '_'
>

/** The first branch is never taken: through it, the table's expected result reaches `R`. */
type Shared<U, K extends string, W, R> = [W] extends [never]
  ? { _?: (variant: never) => R }
  : { [P in Names<U, K, W>]: (variant: Found<U, K, W>) => R }

/**
 * One handler for several tags, to spread into a table. The value is there to give the type.
 *
 * @example
 * ```ts
 * type Key = { type: 'down'; code: string } | { type: 'up'; code: string } | { type: 'blur' }
 * const code = (key: Key) =>
 *   when(key, { ...oneOf(key, ['down', 'up'], (press) => press.code), blur: () => 'none' })
 * code({ type: 'up', code: 'Tab' }) // => 'Tab'
 * ```
 */
export function oneOf<U, const W extends Wanted<U, DefaultKey<U>>, R>(
  this: Keyed<DefaultKey<U>>,
  value: U,
  tags: W,
  handler: (variant: Found<U, DefaultKey<U>, W>) => R,
): Shared<U, DefaultKey<U>, W, R>
export function oneOf<U, K extends TagKey<U>, const W extends Wanted<U, K>, R>(
  value: U,
  key: K,
  tags: W,
  handler: (variant: Found<U, K, W>) => R,
): Shared<U, K, W, R>
export function oneOf(...values: unknown[]): object {
  const [tags, handler] = values.slice(-2)
  // A tag `_` belongs to the fallback: naming it here must not make this handler the fallback.
  const names = [tags].flat().filter((tag) => tag !== '_')
  return Object.fromEntries(names.map((tag) => [tag, handler]))
}
