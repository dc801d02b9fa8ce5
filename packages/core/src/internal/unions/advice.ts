/**
 * A check of a generic table stays unresolved, and the error prints it with its type arguments. So
 * the check takes this advice as its last one, `_IfGeneric`, and does nothing else with it.
 */
export type GenericTableAdvice = 'Pass a whole generic table to when or match'

export type BareValueAdvice = 'This value is itself a tag, and has no key: use whenValue, or ==='
export type AbsentTagAdvice =
  'A value here may be null or undefined, or lack its tag: rule that out first, or use when with [none]'

/** The advice for a forgotten `await` if `Union` may be a promise, and else `Otherwise`. */
export type AwaitAdviceOr<Union, Otherwise> = unknown extends Union
  ? // As when a promise stands where an array should, so that nothing is inferred.
    'The type of the value is unknown. If it is a promise, await it; if generic, widen it'
  : [Extract<Union, PromiseLike<unknown>>] extends [never]
    ? Otherwise
    : 'The value is a promise: await it'
