import { venum } from '@unions/core'
import type { Resolved } from '@unions/core/internal'
import {
  failureFor,
  type OnThrow,
  type RequireNoPromise,
  type ThrownAs,
  type UnknownIfAny,
} from './internal/results/attempt.js'
import type { AnyVariant, Variant } from './internal/results/variant.js'

/**
 * Calls a function that may throw, and gives a variant either way.
 *
 * @param run - The function to call. If it returns a promise, use `attemptAsync`.
 * @param failure - The failure's tag, which may not be `'ok'`. Its `data` is what was thrown, as
 *   `unknown`. Or a function, which gets what was thrown, and returns a variant or throws.
 * @returns `ok` with what `run` returned, or the failure. A result of type `any` becomes `unknown`.
 * @remarks
 * - A tag catches everything, even a bug in `run`. To let bugs through, pass a function that throws
 *   what it does not know.
 * - If `run` returns a variant, that is the `data` of `ok`, and is not unwrapped.
 * @example
 * ```ts
 * import { venum } from '@unions/core'
 * import { attempt } from '@unions/helpers'
 *
 * attempt(() => JSON.parse('[1]'), 'malformed') // => { tag: 'ok', data: [1] }
 * attempt(() => JSON.parse('[1'), 'malformed').tag // => 'malformed'
 *
 * const toUrl = (text: string) => attempt(() => new URL(text), () => venum('notUrl', text))
 * toUrl('home') // => { tag: 'notUrl', data: 'home' }
 * ```
 */
export function attempt<Data, Failure extends OnThrow<Expected>, Expected = never, Now = unknown>(
  this: RequireNoPromise<Resolved<Data, Now>, Resolved<Failure, Now>>,
  run: () => Data,
  failure: Failure,
): [Now] extends [never]
  ? Expected
  : Variant<'ok', UnknownIfAny<Data, Now>> | ThrownAs<Failure, Now>
export function attempt(run: () => unknown, failure: OnThrow): AnyVariant {
  try {
    return venum('ok', run())
  } catch (thrown) {
    return failureFor(thrown, failure)
  }
}
