/**
 * `Type`, which no argument is inferred from until the type parameter `Until` is known. See
 * docs/types.md#hiding-a-type-from-inference.
 */
export type HiddenUntil<Type, Until> = [Type][[Until] extends [unknown] ? 0 : never]
