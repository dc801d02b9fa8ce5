// The built-in patterns are predicates. Their types also say what they test, for `narrow.ts`.

/**
 * The type of a pattern from a helper such as `anyOf`. It is unrelated to the function `matcher`.
 *
 * It is exported so that TypeScript can name it in your declaration files.
 *
 * @declarationOnly
 * @example
 * ```ts
 * import { anyOf, type Matcher } from '@unions/pattern'
 *
 * const small: Matcher<{ anyOf: readonly [1, 2] }> = anyOf(1, 2)
 * ```
 */
export interface Matcher<Test> {
  (value: unknown): boolean
  /**
   * Says what the pattern tests. No value has this property: it exists only in the type.
   *
   * @hidden
   */
  readonly '~test'?: Test
}
