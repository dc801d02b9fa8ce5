// Error messages, as types that a wrong pattern is not assignable to. The type argument is a
// sentence, alone or in a pair with a type. The `symbol &` stops the compiler from adding that a
// property is missing.

declare const message: unique symbol

/** For a pattern that is misspelt, or that no value can fit. */
export type NoValueFitsThisPattern<Message> = symbol & { [message]: Message }

/** For what is no pattern at all. */
export type WrongPattern<Message> = symbol & { [message]: Message }

/** For a misspelt key. It is an object, so that the compiler still suggests a spelling. */
export interface NoSuchKey<Keys> {
  [message]: Keys
}

/**
 * For a second pattern, where a test belongs. It is an object type, as the error for an object
 * literal names no other kind.
 */
export interface NotATest<Message> {
  [message]: Message
}
