// The built-in errors all have one shape, so by assignment each would count as every other.

import type { IsSameType } from '../kinds.js'

type BuiltInError =
  Error | EvalError | RangeError | ReferenceError | SyntaxError | TypeError | URIError
type IsBuiltIn<Value, Each = BuiltInError> = Each extends unknown ? IsSameType<Each, Value> : never

/**
 * Whether `Value` only looks like the error `Guarded`. A built-in one descends from `Error` alone.
 * Of other classes, the types do not say.
 */
export type IsOtherError<Value, Guarded> = Guarded extends Error
  ? true extends IsSameType<Guarded, Value> | IsSameType<Guarded, Error>
    ? false
    : true extends IsBuiltIn<Value>
      ? true
      : false
  : false
