import { venum } from '@unions/core'
import type { Resolved } from '@unions/core/internal'
import {
  failureFor,
  type OnThrow,
  type ThrownAs,
  type UnknownIfAny,
} from './internal/results/attempt.js'
import type { AnyVariant, RequireFailureTag, Variant } from './internal/results/variant.js'

/**
 * Calls a function whose promise may reject, and gives a variant either way.
 *
 * @param run - The function to call. It returns a promise, or any thenable. What it throws before
 *   it has one is caught too.
 * @param failure - The failure's tag, which may not be `'ok'`. Its `data` is what was thrown, as
 *   `unknown`. Or a function, which gets what was thrown, and returns a variant or throws.
 * @returns A promise of `ok` with the awaited result, or of the failure. A result of type `any`
 *   becomes `unknown`. The promise rejects only if `failure` throws.
 * @example
 * ```ts
 * import { attemptAsync } from '@unions/helpers'
 *
 * const charge = (cents: number) => (cents > 0 ? Promise.resolve('paid') : Promise.reject('no sum'))
 *
 * await attemptAsync(() => charge(500), 'declined') // => { tag: 'ok', data: 'paid' }
 * await attemptAsync(() => charge(0), 'declined') // => { tag: 'declined', data: 'no sum' }
 * ```
 */
export function attemptAsync<
  Data,
  Failure extends OnThrow<Expected>,
  Expected = never,
  Now = unknown,
>(
  this: RequireFailureTag<Resolved<Failure, Now>>,
  run: () => Data,
  failure: Failure,
): Promise<
  [Now] extends [never]
    ? Expected
    : Variant<'ok', UnknownIfAny<Awaited<Data>, Now>> | ThrownAs<Failure, Now>
>
export async function attemptAsync(run: () => unknown, failure: OnThrow): Promise<AnyVariant> {
  try {
    return venum('ok', await run())
  } catch (thrown) {
    return failureFor(thrown, failure)
  }
}
