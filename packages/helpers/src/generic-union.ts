/**
 * Describes a union with up to three type parameters to `constructors`.
 *
 * Extend this interface, and write your `union` with `this['A']`, `this['B']` and `this['C']` as
 * its type arguments. To constrain one, declare it again: `A: object`. Each constructor infers them
 * from the fields that you pass, or from the type that is expected of its result. One that it
 * cannot infer is `never`.
 *
 * @example
 * ```ts
 * import { constructors, type GenericUnion } from '@unions/helpers'
 *
 * type Load<T, E> = { type: 'idle' } | { type: 'done'; value: T } | { type: 'failed'; error: E }
 *
 * interface LoadOf extends GenericUnion {
 *   union: Load<this['A'], this['B']>
 * }
 * const Load = constructors<LoadOf>()
 *
 * const loaded: Load<number, Error> = Load.done({ value: 1 })
 * Load.done({ value: 1 }).value.toFixed(1) // => '1.0'
 * ```
 */
export interface GenericUnion {
  A: unknown
  B: unknown
  C: unknown
  union: unknown
}
