/**
 * Thrown by `.exhaustive()` for a value that fits no arm. The message holds nothing of the value,
 * so it is safe to log.
 *
 * @example
 * ```ts
 * new UnmatchedValueError({ type: 'new' }).value // => { type: 'new' }
 * ```
 */
export class UnmatchedValueError extends Error {
  /** The same in every copy and version of this package, and after minification. */
  override readonly name: 'UnmatchedValueError' = 'UnmatchedValueError'
  /** The value that nothing fitted. */
  declare readonly value: unknown

  constructor(value: unknown) {
    super('No pattern fits the value')
    this.value = value
  }
}
