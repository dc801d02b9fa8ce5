import { checkTag } from '@unions/core'
import { tagMatches } from '@unions/core/internal'
import { Delegate, type GeneratorStep, resume } from './internal/generators.js'
import type { AnyVariant } from './internal/results/variant.js'
import type { GeneratorBody, RequireOnlyNeeds, StepsResult } from './internal/steps.js'

/**
 * Runs steps that can fail, and ends at the first one that does.
 *
 * ## need
 *
 * In a body of `steps`, gives a variant's `data` if its tag is `ok`, and otherwise ends the body.
 *
 * ```js
 * need(variant)
 * need(variant, tag)
 * ```
 *
 * It is the body's parameter, and each call needs `yield*` before it. With any other tag,
 * `yield* need(variant)` acts as `return variant`: `finally` blocks run, and `catch` blocks do not.
 * To ask for another tag than `ok`, or for one of an array of tags, pass `tag`.
 *
 * @param body - A generator function, plain or async. It gets `need`.
 * @returns What the body returned, which is not wrapped in `ok`, or the variant that ended it. Its
 *   type is the union of all of them. For an async body it is a promise.
 * @throws `TypeError: Expected yield* need()` if `need` is called without `yield*`, if anything else
 *   is yielded, or if a step fails that used the `need` of an outer `steps`. It is thrown at the
 *   next `need`, or at the end.
 * @throws `TypeError` if `need` is given a value that has no tag.
 * @remarks
 * - In an async body, `data` that is a promise is awaited.
 * - An async body needs a build target of ES2018 or later, or the bundler plugin. Otherwise esbuild, SWC and Babel
 *   rewrite it wrongly: after a failed step, an `await` or a `need` in a `finally` block can end the
 *   body there, with the wrong result.
 * - What `need` returns cannot be stored for later, or used inside another `steps`.
 * - Do not pass `need` to another generator: if you forget `yield*` before calling that, it never
 *   runs, and `steps` cannot tell. Give it a `steps` of its own, and `need` its result.
 * - In a loop that feeds a step's data back into it, as with a cursor, TypeScript may say that a
 *   variable `implicitly has type 'any'`. Put the step's variant in a `const`, and `need` that.
 * @example
 * ```ts
 * import { venum } from '@unions/core'
 * import { steps } from '@unions/helpers'
 *
 * const half = (n: number) => (n % 2 === 0 ? venum('ok', n / 2) : venum('odd', n))
 * const quarter = (n: number) =>
 *   steps(function* (need) {
 *     const once = yield* need(half(n))
 *     return half(once)
 *   })
 * quarter(8) // => { tag: 'ok', data: 2 }
 * quarter(7) // => { tag: 'odd', data: 7 }
 * ```
 */
export function steps<Body extends GeneratorBody<void, Expected>, Expected = unknown>(
  this: RequireOnlyNeeds<Body>,
  body: Body,
): StepsResult<Body, Expected>
/**
 * Runs steps in a method, where a generator function would lose `this`: `steps(body, this)`.
 *
 * @param self - What the body gets as its `this`.
 */
export function steps<Body extends GeneratorBody<Self, Expected>, Self, Expected = unknown>(
  this: RequireOnlyNeeds<Body>,
  body: Body,
  self: Self,
): StepsResult<Body, Expected>
export function steps(
  body: (need: (variant: AnyVariant, tag?: unknown) => unknown) => Generator | AsyncGenerator,
  self?: unknown,
): unknown {
  // What `need` was last given, until `yield*` has taken it. If it stays, `yield*` was forgotten.
  let pending: AnyVariant | undefined
  let hasStrayYield = false

  function checkUse(): void {
    if (pending || hasStrayYield)
      throw TypeError("Expected yield* need(), with this body's own need")
  }

  // `yield*` on this evaluates to the data, and the body goes on without a pause.
  const success = new Delegate(() => {
    const value = pending?.data
    pending = undefined
    return { done: true, value }
  })

  function need(variant: AnyVariant, tag: unknown = 'ok'): unknown {
    checkUse()
    const isWanted = tagMatches(checkTag(variant.tag), tag)
    pending = variant
    // `yield*` on the array pauses the body, and hands the failure to `finish`.
    return isWanted ? success : [variant]
  }

  // Makes the body return each failure. There can be several, as a `finally` block may fail too, or
  // may cancel the return.
  function finish(step: GeneratorStep | Promise<GeneratorStep>): unknown {
    while (!('then' in step)) {
      if (step.done) {
        checkUse()
        return step.value
      }
      if (pending && step.value === pending) pending = undefined
      else hasStrayYield = true
      step = resume(generator, 'return', step.value)
    }
    return step.then(finish)
  }

  const generator = body.call(self, need)
  return finish(resume(generator, 'next'))
}
