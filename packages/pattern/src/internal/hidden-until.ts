/** `X`, hidden from inference, which would otherwise walk every branch of it at every arm. */
export type HiddenUntil<X, Until> = [X][[Until] extends [unknown] ? 0 : never]
