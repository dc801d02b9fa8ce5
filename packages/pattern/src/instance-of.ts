/**
 * Fits an instance of a class, by `instanceof`.
 *
 * @example
 * ```ts
 * const results = [new Date(0), 'never']
 * results.filter(fits(instanceOf(Date))).map((date) => date.getTime()) // => [0]
 * ```
 */
export function instanceOf<Instance>(
  type: abstract new (...values: never) => Instance,
): (value: unknown) => value is Instance {
  return (value): value is Instance => value instanceof type
}
