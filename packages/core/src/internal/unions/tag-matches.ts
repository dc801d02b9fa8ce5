/**
 * Whether a tag is `wanted`, or is in the array `wanted`. Compares with `===`.
 */
export function tagMatches(tag: unknown, wanted: unknown): boolean {
  // `includes` would find `NaN`, which `===` does not.
  return Array.isArray(wanted) ? wanted.indexOf(tag) >= 0 : tag === wanted
}
