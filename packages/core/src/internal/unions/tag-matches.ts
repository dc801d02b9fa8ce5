/**
 * Whether a tag is `query`, or is in the array `query`. Compares with `===`.
 */
export function tagMatches(tag: unknown, query: unknown): boolean {
  // `includes` would find `NaN`, which `===` does not.
  return Array.isArray(query) ? query.indexOf(tag) >= 0 : tag === query
}
