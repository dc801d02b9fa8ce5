import { checkTag } from '@unions/core'
import { tagMatches } from '@unions/core/internal'
import { Delegate } from './internal/delegate.js'
import type { AnyVariant, GeneratorBody, RequireStars, StepsResult } from './internal/steps.js'

/**
 * Runs steps that can fail, and ends at the first one that does.
 *
 * `yield* need(variant, tag)` gives the variant's `data` if it has that tag, or one of an array of
 * tags. Otherwise the body ends there, its `finally` blocks run, and that variant is the result.
 *
 * After an early end, a `need` that fails in a `finally` block replaces the result, and a `return` there
 * does not. In an async body, `data` that is a promise is awaited.
 *
 * @param body - A generator function, plain or async. It gets `need`.
 * @returns What the body returned, or the variant that ended it. Its type is the union of all of
 *   them. For an async body it is a promise.
 * @throws `TypeError: Expected yield* need()` if `need` is called without `yield*` or inside another
 *   `steps`, or if anything else is yielded. It is thrown at the next `need`, or at the end.
 * @throws `TypeError` if `need` is given a value that has no tag.
 * @remarks
 * - What `need` returns cannot be stored for later, or used inside another `steps`.
 * - Do not pass `need` to another generator: if you forget `yield*` before calling that, it never
 *   runs, and nothing can tell. Give it a `steps` of its own, and `need` its result.
 * - The body has no `this`. In a method, write `const self = this` first.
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
 *     const once = yield* need(half(n), 'ok')
 *     const twice = yield* need(half(once), 'ok')
 *     return venum('quarter', twice)
 *   })
 * quarter(8) // => { tag: 'quarter', data: 2 }
 * quarter(6) // => { tag: 'odd', data: 3 }
 * ```
 */
export function steps<Body extends GeneratorBody<Expected>, Expected = unknown, Now = unknown>(
  this: RequireStars<Body, Now>,
  body: Body,
): StepsResult<Body, Expected>
export function steps(
  body: (need: (variant: AnyVariant, tag: unknown) => unknown) => Generator | AsyncGenerator,
): unknown {
  // What `need` was last given, until `yield*` has taken it.
  let pending: AnyVariant | undefined
  // Kept here, as a generator that was compiled for an old browser may lose what `return` is given.
  let failure: unknown
  let hasStrayYield: true | undefined

  function checkUse(): void {
    if (pending || hasStrayYield) throw TypeError('Expected yield* need()')
  }

  // For a step that succeeds. `yield*` on it yields nothing, and evaluates to the data.
  const success = new Delegate(() => {
    const value = pending?.data
    pending = undefined
    return { done: true, value }
  })

  function need(variant: AnyVariant, tag: unknown): unknown {
    checkUse()
    const isWanted = tagMatches(checkTag(variant.tag), tag)
    pending = variant
    // `yield*` on the array yields the failure, which `finish` then receives.
    return isWanted ? success : [variant]
  }

  function finish(step: IteratorResult<unknown> | Promise<IteratorResult<unknown>>): unknown {
    if ('then' in step) return step.then(finish)
    if (step.done) {
      checkUse()
      return failure ?? step.value
    }
    failure = step.value
    if (pending && failure === pending) pending = undefined
    else hasStrayYield = true
    // This runs the body's `finally` blocks, in which another step may fail.
    return resume('return')
  }

  // A body that is written in place has a new prototype on every call. `generator.next` would have V8
  // prepare a cache for each, which is slow.
  function resume(method: 'next' | 'return'): unknown {
    return finish((Reflect.get(generator, method) as Generator['next']).call(generator))
  }

  const generator = body(need)
  return resume('next')
}
