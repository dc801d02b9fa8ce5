// `Fitting` and `Remaining` for `startsWith`.
import type { LiteralOf } from '@unions/core/internal'
import type { FittingGuard } from './guard.js'
import type { IsOneValue } from './literal.js'

type StartingWith<Prefix> = `${Extract<LiteralOf<Prefix>, string>}${string}`

export type FittingPrefix<Value, Prefix> = FittingGuard<Value, StartingWith<Prefix>>

/** A variable that is one of several prefixes covers nothing. */
export type RemainingPrefix<Value, Prefix, Prefixes = Prefix> = Prefix extends unknown
  ? [Prefixes, IsOneValue<LiteralOf<Prefix>>] extends [Prefix, true]
    ? Exclude<Value, StartingWith<Prefix>>
    : Value
  : never
