// `Fitting` and `Remaining` for `startsWith`.
import type { FittingGuard } from './guard.js'
import type { AsLiteral, IsOneValue } from './literal.js'

type StartingWith<Prefix> = `${Extract<AsLiteral<Prefix>, string>}${string}`

export type FittingPrefix<Value, Prefix> = FittingGuard<Value, StartingWith<Prefix>>

/** A variable that is one of several prefixes covers nothing. */
export type RemainingPrefix<Value, Prefix, Prefixes = Prefix> = Prefix extends unknown
  ? [Prefixes, IsOneValue<AsLiteral<Prefix>>] extends [Prefix, true]
    ? Exclude<Value, StartingWith<Prefix>>
    : Value
  : never
