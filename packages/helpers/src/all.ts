import { checkTag, venum } from '@unions/core'
import type { Resolved } from '@unions/core/internal'
import type {
  Collection,
  DataOfEach,
  EveryFailure,
  FailureAmong,
  RequireResults,
} from './internal/results/all.js'
import type { AnyVariant, RequireFailureTag, Variant } from './internal/results/variant.js'

/**
 * Joins several variants into one, which is `ok` if they all are.
 *
 * @param results - A tuple, an array or a plain object of variants. Await any promises first, as in
 *   `all(await Promise.all([…]))`.
 * @returns `ok` with each one's `data`, in the same shape. Otherwise the first failure, or with a
 *   `tag`, every failure.
 * @throws `TypeError` if it meets an element that has no tag, or is given a promise, a `Map` or
 *   another instance of a class.
 * @remarks
 * - Of an object, it reads the fields that `Object.entries` gives, in that order.
 * - If a whole element's type is a type parameter, `need(all(…))` may type its data too widely. Make
 *   only the data generic, as in `Variant<'ok', T> | Variant<'late'>`.
 * @example
 * ```ts
 * import { venum } from '@unions/core'
 * import { all } from '@unions/helpers'
 *
 * const half = (n: number) => (n % 2 === 0 ? venum('ok', n / 2) : venum('odd', n))
 *
 * all([half(2), half(4)]) // => { tag: 'ok', data: [1, 2] }
 * all([half(2), half(3), half(5)]) // => { tag: 'odd', data: 3 }
 * all({ width: half(2), height: half(4) }) // => { tag: 'ok', data: { width: 1, height: 2 } }
 * all({ width: half(2), height: half(3) }, 'invalid') // => venum('invalid', { height: venum('odd', 3) })
 * ```
 */
export function all<Results extends Collection, Now = unknown>(
  this: RequireResults<Resolved<Results, Now>, Now>,
  results: Results,
): Variant<'ok', DataOfEach<Results>> | FailureAmong<Results>
/**
 * Joins several variants, and reports every failure: `all(fields, 'invalid')`.
 *
 * @param tag - The tag for a failure, which may not be `'ok'`. Its `data` is a list of the variants
 *   that failed, or for an object, the fields that failed.
 */
export function all<Results extends Collection, FailureTag extends string, Now = unknown>(
  this: RequireResults<Resolved<Results, Now>, Now, RequireFailureTag<Resolved<FailureTag, Now>>>,
  results: Results,
  tag: FailureTag,
): Variant<'ok', DataOfEach<Results>> | Variant<FailureTag, EveryFailure<Results>>
export function all(results: AnyVariant[] | Record<string, AnyVariant>, tag?: string): AnyVariant {
  return Array.isArray(results) ? allElements(results, tag) : allFields(results, tag)
}

function isFailure({ tag }: AnyVariant): boolean {
  if (tag === 'ok') return false
  checkTag(tag)
  return true
}

function allElements(results: AnyVariant[], tag: string | undefined): AnyVariant {
  // Made at its full length, which is faster than growing it.
  const data: unknown[] = Array(results.length)
  let count = 0
  for (const result of results) {
    if (isFailure(result))
      return typeof tag === 'string' ? venum(tag, results.filter(isFailure)) : result
    data[count++] = result.data
  }
  return venum('ok', data)
}

// `fromEntries` makes a field named `__proto__`, where an assignment would set the prototype.
function allFields(results: Record<string, AnyVariant>, tag: string | undefined): AnyVariant {
  // A promise, a `Map` or a class's getter would show no field, and so pass for a success.
  if (Object.getPrototypeOf(Object.getPrototypeOf(results) ?? Object.prototype))
    throw TypeError('Expected array or plain object')
  const fields = Object.entries(results)
  const failed = fields.filter(([, result]) => isFailure(result))
  if (failed[0])
    return typeof tag === 'string' ? venum(tag, Object.fromEntries(failed)) : failed[0][1]
  return venum('ok', Object.fromEntries(fields.map(([name, result]) => [name, result.data])))
}
