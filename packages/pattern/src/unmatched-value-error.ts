/**
 * The error from `.exhaustive()` for a value that fits no arm.
 *
 * The message holds nothing from the value, so it is safe to log.
 *
 * @example
 * ```ts
 * import { UnmatchedValueError } from '@unions/pattern'
 *
 * new UnmatchedValueError({ type: 'new' }).value // => { type: 'new' }
 * ```
 */
export class UnmatchedValueError extends Error {
  /** Always `'UnmatchedValueError'`, in every copy of this package and after minification. */
  override readonly name: 'UnmatchedValueError' = 'UnmatchedValueError'
  /** The value that fitted no arm. */
  declare readonly value: unknown

  constructor(value: unknown) {
    super('No pattern fits the value')
    this.value = value
  }
}
