import type { AllowedPatterns } from './internal/checking/allowed.js'

/**
 * The type of a pattern for `Input`. Use it with `satisfies`: an annotation would hide which
 * values fit the pattern.
 *
 * @example
 * ```ts
 * import type { Pattern } from '@unions/pattern'
 *
 * type Reply = { ok: true; words: number } | { ok: false }
 * const long = { ok: true, words: (n) => n > 500 } as const satisfies Pattern<Reply>
 * ```
 */
export type Pattern<Input> = AllowedPatterns<Input, false>
