/**
 * Whether a tag is `wanted`, or is in the array `wanted`. Compares with `===`.
 *
 * @example
 * ```ts
 * tagMatches('ok', ['ok', 'cached']) // => true
 * tagMatches(0, '0') // => false
 * ```
 */
export function tagMatches(tag: unknown, wanted: unknown): boolean {
  // `includes` would find `NaN`, which `===` does not.
  return Array.isArray(wanted) ? wanted.indexOf(tag) >= 0 : tag === wanted
}
