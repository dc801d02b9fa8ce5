/**
 * `Type`, which inference would otherwise walk at every arm. See
 * docs/types.md#hiding-a-type-from-inference.
 */
export type HiddenUntil<Type, Until> = [Type][[Until] extends [unknown] ? 0 : never]
