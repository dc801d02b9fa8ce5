import type { Start } from './chain.js'
import { testPattern } from './internal/run-time/test-pattern.js'
import type { UntypedHandler } from './internal/run-time/untyped.js'
import { UnmatchedValueError } from './unmatched-value-error.js'

/** A chain whose value has fitted no arm yet. It never changes, so it can be continued in two ways. */
class Open {
  declare readonly value: unknown

  constructor(value: unknown) {
    this.value = value
  }

  on(pattern: unknown, first: UntypedHandler, second?: UntypedHandler): Open | Settled {
    // With two functions, the first is the test.
    return testPattern(this.value, pattern) && (!second || first(this.value))
      ? new Settled((second ?? first)(this.value))
      : this
  }

  returns(): this {
    return this
  }

  otherwise(handler: UntypedHandler): unknown {
    return handler(this.value)
  }

  exhaustive(onUnknown?: UntypedHandler): unknown {
    if (onUnknown) return onUnknown(this.value)
    throw new UnmatchedValueError(this.value)
  }
}

/** A chain whose handler has run, and returned `value`. Nothing more is tested or run. */
class Settled extends Open {
  override on(): this {
    return this
  }

  override otherwise(): unknown {
    return this.value
  }

  override exhaustive(): unknown {
    return this.value
  }
}

/**
 * Tests a value against patterns, in order, and runs the handler of the first that it fits.
 *
 * Each `.on(pattern, handler)` is an *arm*. End the chain with `.exhaustive()` or `.otherwise()` to
 * get the result.
 *
 * @param value - Any value. An array literal, such as `[state, event]`, is treated as a tuple.
 * @returns A chain, to add arms to. Adding one does not change it, so you can store a chain and
 *   continue it in two ways.
 * @throws `UnmatchedValueError`, from `.exhaustive()` with no argument, if the value fits no arm.
 * @throws `TypeError: Expected a plain object`, from `.on`, if the test reaches a `Date` or other
 *   class instance that is used as a pattern.
 * @remarks
 * - Inside a helper such as `anyOf`, the editor does not suggest tags. Inside two, a function's
 *   parameter is `unknown`, so annotate it.
 * - A field or element whose type is a type parameter, as in `{ value: T }` or `[S, boolean]`,
 *   accepts only `anything` or a function that returns a plain boolean. Match on that part alone,
 *   or assign it to its constraint's type.
 * - Once the arms leave more than 64 combinations of fields, an arm that would add to them rules
 *   less out, and `.exhaustive()` may ask for `.otherwise`.
 * - A pattern is judged by its type. If that hides a field, as TypeScript does when it merges the
 *   two sides of a ternary, the arm seems to cover too much, and `.exhaustive()` throws. If it
 *   hides an async function, as `(value) => unknown` and `Pattern` do, every value fits.
 * - An instance of a class with no methods looks like a plain object, so it compiles as a pattern,
 *   and then throws. Spread it: `{ ...point }`.
 * - On TypeScript 5.0, a literal in a pattern for `unknown` or `string` narrows only to its
 *   primitive type. Add `as const`.
 * @example
 * ```ts
 * import { cases } from '@unions/pattern'
 *
 * type Reply = { ok: true; body: { words: number } } | { ok: false; error: string }
 * const describe = (reply: Reply) =>
 *   cases(reply)
 *     .on({ body: { words: (n) => n > 500 } }, () => 'long')
 *     .on({ ok: true }, ({ body }) => `${body.words} words`)
 *     .on({ ok: false }, ({ error }) => error)
 *     .exhaustive()
 * describe({ ok: true, body: { words: 3 } }) // => '3 words'
 * ```
 */
export function cases<const Input>(value: Input): Start<Input>
export function cases(value: unknown): object {
  return new Open(value)
}
