/**
 * Describes a generic union to `constructors`. Extend it, and write the `union` with `this['A']`,
 * `this['B']` and `this['C']` as its type arguments. To constrain one, declare it again: `A: object`.
 *
 * @example
 * ```ts
 * type Load<Value> = { type: 'idle' } | { type: 'done'; value: Value }
 * interface LoadOf extends GenericUnion {
 *   union: Load<this['A']>
 * }
 * const Load = constructors<LoadOf>()
 * Load.done({ value: 1 }).value.toFixed(1) // => '1.0'
 * ```
 */
export interface GenericUnion {
  A: unknown
  B: unknown
  C: unknown
  union: unknown
}
