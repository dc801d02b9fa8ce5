// What the code that tests a pattern needs to tell about its parts.

/** What a helper may say of itself, beside being a predicate. */
interface HelperMarks {
  optional?: boolean
  rest?: boolean
}

/** Whether a missing key fits a pattern. */
export function fitsMissingKey(pattern: unknown): boolean | undefined {
  return (
    pattern === undefined || (typeof pattern === 'function' && (pattern as HelperMarks).optional)
  )
}

/** Whether a pattern was spread into an array, and takes the elements that the others leave. */
export function isSpread(pattern: unknown): boolean | undefined {
  return typeof pattern === 'function' && (pattern as HelperMarks).rest
}

/**
 * Whether the prototype is `null` or `Object.prototype`, even that of another realm such as an
 * iframe.
 */
export function isPlain(object: object): boolean {
  return !Object.getPrototypeOf(Object.getPrototypeOf(object) ?? Object.prototype)
}
