/**
 * What a discriminant can hold. Enums are strings or numbers, so they count.
 *
 * @example
 * ```ts
 * const tags: Tag[] = ['ok', 404, false]
 * ```
 */
export type Tag = string | number | boolean

/**
 * The name of a tag's handler. Object keys are strings, so `404` and `true` become strings too.
 *
 * @example
 * ```ts
 * const label: Label<404 | true> = 'true'
 * ```
 */
// Without the `infer`, TypeScript 7.1 crashes on some generic uses of this type.
export type Label<T> = T & Tag extends infer L extends Tag ? `${L}` : never

/**
 * The keys that can tell `U` apart: those that hold a tag in every member.
 *
 * @example
 * ```ts
 * const key: TagKey<PromiseSettledResult<Date>> = 'status'
 * ```
 */
// A union, so that a key whose type is generic cannot hold up the check of another.
export type TagKey<U> = unknown extends U
  ? string
  : string & { [P in keyof U & string]: U[P] extends Tag ? P : never }[keyof U & string]

/** `keyof` a union gives the keys that all members share; this gives those that any has. */
type AnyKey<U> = U extends unknown ? keyof U : never

/**
 * The key that is read when none is named: `type` if every member has one, else `tag` if no member
 * has a `type`, else `never`.
 *
 * @example
 * ```ts
 * const key: DefaultKey<{ type: 'on' } | { type: 'off' }> = 'type'
 * ```
 */
export type DefaultKey<U> = [U] extends [{ type: Tag }]
  ? 'type'
  : [U] extends [{ tag: Tag }]
    ? 'type' extends AnyKey<U>
      ? never
      : 'tag'
    : never

/**
 * A `this` type that is `Then` if there is a key `K`, and else asks for one. An error on `this`
 * prints none of the arguments' types, so it stays short however large the union is.
 *
 * @example
 * ```ts
 * declare function log<U>(this: Keyed<DefaultKey<U>>, value: U): void
 * ```
 */
export type Keyed<K, Then = unknown> = [K] extends [never]
  ? "This union has no default discriminant (type or tag): name its key, such as 'kind'"
  : Then

/** Whether tags `T` are too many to list, as `string` is: their record then requires no key. */
export type IsOpen<T> = [T] extends [never]
  ? false
  : Record<never, never> extends Record<Label<T>, true>
    ? true
    : false
