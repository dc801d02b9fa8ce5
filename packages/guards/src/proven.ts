import type { Certain, Found, Generic, Key, Opaque, Plain, Possible } from '@unions/core'

/**
 * After a failed test the compiler rules out what a passed one proves, which is wrong if `W` only
 * might hold some of its tags. An optional property stops it from doing so.
 */
export type OneSided = { oneSided?: never }
export type IfUncertain<W> = [Possible<W>] extends [Certain<W>] ? unknown : OneSided

/** What a passed test for `W` proves of a value of `U`. */
export type Proven<U, K extends Key, W> = Extract<Found<U, K, W> & IfUncertain<W>, U>

/** The same, where the members of the value's type cannot be listed. */
export type Claim<K extends Key, W> = Opaque<Generic.Has<K, Plain<Possible<W>>> & IfUncertain<W>, W>
