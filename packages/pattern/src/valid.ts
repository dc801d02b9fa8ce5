import type { Matcher } from './matcher.js'

/** As much of the Standard Schema interface as is needed here. */
interface StandardSchema<Input> {
  readonly '~standard': {
    readonly validate: (value: unknown) => { readonly issues?: unknown } | Promise<unknown>
    readonly types?: { readonly input: Input } | undefined
  }
}

/**
 * A value fits this if a schema accepts it.
 *
 * The handler gets the value as it is, and not parsed, so it is narrowed to the schema's input
 * type. An arm that uses `valid` does not count towards `.exhaustive()`.
 *
 * @param schema - A Standard Schema, such as one from zod, Valibot or ArkType.
 * @returns A pattern.
 * @throws `TypeError` when a value is tested, if the schema is async. With zod, also if one of its
 *   checks throws, as zod then answers with a promise. Other libraries pass that error on.
 * @remarks
 * It trusts the schema's input type, even if the schema has a `catch` and so accepts anything. Use
 * the schema without its `catch`.
 * @example
 * ```ts
 * import { fits, valid } from '@unions/pattern'
 * import { z } from 'zod'
 *
 * fits(JSON.parse('{ "to": "nobody" }'), { to: valid(z.email()) }) // => false
 * ```
 */
export function valid<Input>(schema: StandardSchema<Input>): Matcher<{ valid: Input }>
export function valid(schema: StandardSchema<unknown>): unknown {
  return (value: unknown): boolean => {
    const result = schema['~standard'].validate(value)
    if (!('then' in result)) return !result.issues
    // If a check throws, zod returns a promise that rejects. Left unhandled, it would end the process.
    result.then(undefined, () => {})
    throw TypeError('The schema is async, or one of its checks threw')
  }
}
