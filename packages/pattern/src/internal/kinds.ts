// The kinds of value that a pattern can look into, and their parts.

export type Primitive = string | number | boolean | bigint | symbol | null | undefined
export type List = readonly unknown[]
export type AnyFunction = (...values: never) => unknown
export type AnyClass = abstract new (...values: never) => unknown

/** The keys that any member of `Input` has. */
export type KeyOfAnyObject<Input> = Input extends object ? keyof Input : never

/** What `Key` holds in the members of `Input` that have it. */
export type FieldAt<Input, Key> = Input extends object
  ? Key extends keyof Input
    ? Input[Key]
    : never
  : unknown extends Input
    ? unknown
    : never

/** Whether `Input` is `unknown`, `object` or the like, which say nothing of what a value holds. */
export type IsShapeless<Input> = unknown extends Input
  ? true
  : true extends HasNoKeys<Input>
    ? true
    : false
type HasNoKeys<Input> = Input extends Primitive | AnyFunction
  ? false
  : [keyof Input] extends [never]
    ? true
    : false
/** What position `Position` holds in the arrays of `Input`. */
export type ElementAt<Input, Position> = Input extends List
  ? Position extends keyof Input
    ? Input[Position]
    : number extends Input['length']
      ? Input[number]
      : never
  : never

/** `unknown` as the union that it equals, so that `null` and `undefined` can be taken out. */
export type WithUnknownSpelt<Value> = unknown extends Value
  ? Value & (NonNullable<unknown> | null | undefined)
  : Value

/** What the arrays of `Input` hold. */
export type ElementsOf<Input> =
  IsShapeless<Input> extends true ? unknown : Extract<Input, List>[number]

/**
 * Whether `Type` is `never`. Written in place, `[Fitting<…>] extends [never]` would work out
 * `Fitting` three times.
 */
export type IsNever<Type> = [Type] extends [never] ? true : false

/**
 * Whether two object types are the same type. The union of two that only look alike has two
 * members.
 */
export type IsSameType<First, Second> =
  (<Any>() => Any extends First | Second ? 1 : 0) extends <Any>() => Any extends First ? 1 : 0
    ? true
    : false

export type IsUnion<Type, Whole = Type> = Type extends unknown
  ? [Whole] extends [Type]
    ? false
    : true
  : never
