import type { AllowedPatterns } from './internal/checking/allowed.js'

/**
 * The type of a pattern for `T`. Use it with `satisfies`, which keeps what the pattern says.
 *
 * @example
 * ```ts
 * type Reply = { ok: true; words: number } | { ok: false }
 * const long = { ok: true, words: (n) => n > 500 } as const satisfies Pattern<Reply>
 * ```
 */
export type Pattern<T> = AllowedPatterns<T, false>
