// The kinds of value that a pattern can look into, and their parts.

// What may be written as a pattern for a type. `checked.ts` has what is then rejected.

export type Primitive = string | number | boolean | bigint | symbol | null | undefined
export type List = readonly unknown[]
export type AnyFunction = (...values: never) => unknown

/** The keys that any member of `T` has. */
export type KeyOfAnyObject<T> = T extends object ? keyof T : never

/** What key `K` holds in the members of `T` that have it. */
export type FieldAt<T, K> = T extends object ? (K extends keyof T ? T[K] : never) : never

/** Whether `T` is `unknown`, `object` or the like, which say nothing of what a value holds. */
export type IsShapeless<T> = unknown extends T ? true : true extends HasNoKeys<T> ? true : false
type HasNoKeys<T> = T extends Primitive | AnyFunction
  ? false
  : [keyof T] extends [never]
    ? true
    : false
/** What position `At` holds in the arrays of `T`. */
export type ElementAt<T, At> = T extends List
  ? At extends keyof T
    ? T[At]
    : number extends T['length']
      ? T[number]
      : never
  : never
