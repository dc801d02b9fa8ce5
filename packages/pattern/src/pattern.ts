// What may be written as a pattern for a type. `checked.ts` has what is then rejected.

export type Primitive = string | number | boolean | bigint | symbol | null | undefined
export type List = readonly unknown[]
export type AnyFunction = (...values: never) => unknown

/** The keys that any member of `T` has. */
export type AnyKey<T> = T extends object ? keyof T : never

/** What key `K` holds in the members of `T` that have it. */
export type Field<T, K> = T extends object ? (K extends keyof T ? T[K] : never) : never

/** Whether `T` is `unknown`, `object` or the like, which say nothing of what a value holds. */
export type IsOpaque<T> = unknown extends T ? true : true extends HasNoKeys<T> ? true : false
type HasNoKeys<T> = T extends Primitive | AnyFunction
  ? false
  : [keyof T] extends [never]
    ? true
    : false

/** `& {}` keeps a literal beside its primitive, so that an editor still offers it. */
type Widened<T> = T extends string
  ? string & {}
  : T extends number
    ? number & {}
    : T extends boolean
      ? boolean
      : T extends bigint
        ? bigint
        : never

/** One pattern for all the members, so a predicate is given whatever any of them holds there. */
type ForObjects<T, Wide> = [T] extends [never] ? never : ForKeys<T, AnyKey<T>, Wide>
type ForKeys<T, Keys extends PropertyKey, Wide> = {
  readonly [K in Keys]?: Patterns<Field<T, K>, Wide> | undefined
}

type Position<T> = Extract<AnyKey<T>, `${number}`>
/** What position `At` holds in the arrays of `T`. */
export type Element<T, At> = T extends List
  ? At extends keyof T
    ? T[At]
    : number extends T['length']
      ? T[number]
      : never
  : never

/** Makes TypeScript 5.0, where `const` does not reach so far, infer a tuple for an array literal. */
type AsTuple = readonly []

type ForArrays<T extends List, Wide> = [T] extends [never]
  ? never
  : AsTuple | ([Position<T>] extends [never] ? ForElements<T[number], Wide> : ForPositions<T, Wide>)
interface ForElements<E, Wide> extends ReadonlyArray<Patterns<E, Wide>> {}
type ForPositions<T extends List, Wide> = AfterSpread<T[number]> & {
  readonly [At in Position<T>]?: Patterns<Element<T, At>, Wide>
}
interface AfterSpread<E> extends ReadonlyArray<Hint<E>> {}

/**
 * Anything. `T` is there for an editor, and to type a predicate, in a place where the compiler only
 * guesses it. What stands there is checked with the whole pattern.
 */
export type Hint<T> = Patterns<T, true> | NonNullable<unknown> | null | undefined

type ForAnything =
  Primitive | AnyElements | AsTuple | { readonly [key: PropertyKey]: Patterns<unknown, false> }
interface AnyElements extends ReadonlyArray<Patterns<unknown, false>> {}

/** `Pattern`. If `Wide`, a variable of type `string` may stand where `T` has only some strings. */
export type Patterns<T, Wide> =
  | ((value: T) => unknown)
  | (IsOpaque<T> extends true
      ? ForAnything
      :
          | Extract<T, Primitive>
          | (Wide extends true ? Widened<T> : never)
          | ForObjects<Exclude<T, Primitive | List>, Wide>
          | ForArrays<Extract<T, List>, Wide>)

/**
 * The type of a pattern for `T`. Use it with `satisfies`, which keeps what the pattern says.
 *
 * @example
 * ```ts
 * type Reply = { ok: true; words: number } | { ok: false }
 * const long = { ok: true, words: (n) => n > 500 } as const satisfies Pattern<Reply>
 * ```
 */
export type Pattern<T> = Patterns<T, false>
