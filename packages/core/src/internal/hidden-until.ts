/**
 * `Type`, hidden from inference until the type parameter `Until` is known. `NoInfer` would do, but
 * needs TypeScript 5.4.
 *
 * @example
 * ```ts
 * declare function pick<T, K>(from: T[], key: K, fallback: Opaque<T, K>): T
 * ```
 */
export type HiddenUntil<Type, Until> = [Type][[Until] extends [unknown] ? 0 : never]
