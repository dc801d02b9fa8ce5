// The built-in patterns are predicates. Their types also say what they test, for `narrow.ts`.

/**
 * A built-in pattern. It is here for inferred types to name: there is no need to
 * write it.
 *
 * @example
 * ```ts
 * const small: Matcher<{ anyOf: readonly [1, 2] }> = anyOf(1, 2)
 * ```
 */
export interface Matcher<Test> {
  (value: unknown): boolean
  /** In the type alone. */
  readonly '~test'?: Test
}
