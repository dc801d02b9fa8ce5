// The built-in errors all have one shape, so by assignment each would count as every other.

/**
 * Whether two object types are the same type. The union of two that only look alike has two
 * members.
 */
type IsSameType<First, Second> =
  (<Any>() => Any extends First | Second ? 1 : 0) extends <Any>() => Any extends First ? 1 : 0
    ? true
    : false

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
