import type {
  IfUnionIsGeneric,
  OnceKnown,
  TagArgument,
} from './internal/generic-values/public-types.js'
import type { DefaultKey } from './internal/unions/key.js'
import type { HasData, MembersWithTag } from './internal/unions/members.js'
import type { KeyName } from './internal/unions/tag.js'

/**
 * One `{ tag, data }` variant, as `venum` makes it.
 *
 * @example
 * ```ts
 * import { type Variant, venum } from '@unions/core'
 *
 * const loaded: Variant<'loaded', string[]> = venum('loaded', ['a'])
 * ```
 */
export type Variant<Tag extends string, Data = undefined> = {
  readonly tag: Tag
  readonly data: Data
}

/**
 * A union of `{ tag, data }` variants, declared as an object type from each tag to its `data`.
 *
 * @example
 * ```ts
 * import { type Venum, venum } from '@unions/core'
 *
 * type Result<T, E> = Venum<{ ok: T; err: E }>
 * const result: Result<number, string> = venum('ok', 1)
 * ```
 */
export type Venum<Payloads> = {
  // Spelt out, as `Variant<…>` would read the payload at once and so forbid recursive unions.
  [Name in keyof Payloads]-?: { readonly tag: Name; readonly data: Payloads[Name] }
}[keyof Payloads]

/**
 * The type of the `data` in the members of a union that have one of the `Tags`.
 *
 * @remarks
 * - Where the union `S` is a type parameter, the `data` that `is` or `filter` finds has the type of
 *   the constraint's. Annotate it as `DataOf<S, 'ok'>`, or use `match`.
 * - Inside that function, `DataOf<S, 'ok'>` accepts the data of any tag.
 * @example
 * ```ts
 * import type { DataOf, Venum } from '@unions/core'
 *
 * const reason: DataOf<Venum<{ ok: number; err: string }>, 'err'> = 'timeout'
 * ```
 */
export type DataOf<
  Union,
  Tags extends TagArgument<Union, Key>,
  Key extends KeyName = DefaultKey<Union>,
> = [
  (MembersWithTag<Union, Tags, Key> & HasData)['data'] | IfUnionIsGeneric<'data', Union, Tags, Key>,
][OnceKnown<Union>]

/** In a union, one member's `string` would swallow the literals of another. */
type WithoutWidePrimitives<Payload> = Payload extends unknown
  ? string extends Payload
    ? never
    : number extends Payload
      ? never
      : Payload
  : never

/**
 * Makes a variant: a plain `{ tag, data }` object.
 *
 * You need not declare the union. If a function returns several variants, TypeScript infers their
 * union as its return type.
 *
 * @param tag - A string that says which variant this is.
 * @returns A new object, whose properties are typed `readonly`.
 * @example
 * ```ts
 * import { venum } from '@unions/core'
 *
 * venum('ok', 42) // => { tag: 'ok', data: 42 }
 * venum('idle') // => { tag: 'idle', data: undefined }
 * ```
 */
export function venum<Tag extends string>(tag: Tag): Variant<Tag, undefined>
/**
 * Makes a `{ tag, data }` variant that carries a value: `venum('ok', 42)`.
 *
 * @param data - The value that the variant carries. Without it, `data` is `undefined`.
 */
// `Expected` is inferred from the call's context, and keeps the literals in `data` from widening,
// which `Data` alone does for only one member of a union.
// See docs/types.md#a-branch-that-is-never-taken.
export function venum<Tag extends string, Data, Expected = never>(
  tag: Tag,
  data: Data | (Expected extends { data: infer Payload } ? WithoutWidePrimitives<Payload> : never),
): [Tag] extends [never] ? Expected : Variant<Tag, Data>
export function venum(tag: string, data?: unknown): Variant<string, unknown> {
  return { tag, data }
}
