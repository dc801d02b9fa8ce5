// An interface that extends `Array`, or an array with a brand, is no tuple to the compiler. It is
// narrowed as the plain array that it also is.
import type { List } from '../kinds.js'

/** A mapped type keeps the `length` of a plain array or tuple, and maps that of any other type. */
type IsPlainList<Value extends List> = { [Key in keyof Value]: null }['length'] extends null
  ? false
  : true

/** A `RegExpMatchArray`, which declares its first element, gives `[string, ...string[]]`. */
export type PlainList<Value extends List> =
  IsPlainList<Value> extends true ? Value : DeclaredElements<Value>
type DeclaredElements<Value extends List, Found extends List = []> = Value extends {
  [Position in Found['length']]: unknown
}
  ? DeclaredElements<Value, [...Found, Value[Found['length']]]>
  : Value['length'] extends Found['length']
    ? Found
    : [...Found, ...Value[number][]]

/** The `Parts` of a plain array, with whatever else `Value` has, and read-only if it is. */
export type AsKindOfList<Value extends List, Parts> =
  IsPlainList<Value> extends true
    ? AsReadonlyAs<Value, Parts>
    : [Value, []] extends [readonly [], Value]
      ? AsReadonlyAs<Value, Parts>
      : AsReadonlyAs<Value, Parts> & Extras<Value>

/**
 * What `Value` has beyond a plain array. Where possible it is only the extra fields, as each
 * intersection of two arrays multiplies their element types.
 */
type Extras<
  Value extends List,
  Fields = Pick<Value, Exclude<keyof Value, keyof unknown[] | `${number}`>>,
> = AsReadonlyAs<Value, PlainList<Value>> & Fields extends Value ? Fields : Value
type AsReadonlyAs<Value, Parts> = Value extends unknown[] ? Parts : Readonly<Parts>

/** The elements of an array that is assignable to `Value`, such as an `Iterable<string>`. */
export type ElementOfArrayLike<Value> = Value extends
  | Iterable<infer Element>
  | ArrayLike<infer Element>
  ? Element
  : unknown
