// The types that a wrong pattern is said not to be assignable to. The argument is the message: a
// sentence, alone or in a pair with a type. Beside `symbol`, the compiler prints no missing property.

declare const message: unique symbol

/** For a pattern that is misspelt, or that no value can fit. */
export type NoValueFitsThisPattern<Message> = symbol & { [message]: Message }

/** For what is no pattern at all. */
export type WrongPattern<Message> = symbol & { [message]: Message }

/** For a misspelt key. It is an object, so that the compiler still suggests a spelling. */
export interface NoSuchKey<Keys> {
  [message]: Keys
}

/** For a second pattern, where a test belongs. An error for an object literal names only objects. */
export interface NotATest<Message> {
  [message]: Message
}

/** For `.exhaustive()`, where it can neither find a missing case nor rule one out. */
export interface TooHardToProve<Message> {
  [message]: Message
}
