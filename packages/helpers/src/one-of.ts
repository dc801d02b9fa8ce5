import type { DefaultKey, Tag, TagOf } from '@unions/core'
import type {
  FoundMembers,
  FoundValues,
  HandledMembers,
  HandledValues,
  HiddenUntil,
  IsGeneric,
  KeyArgument,
  KeyName,
  LiteralOf,
  OneOfHandlers,
  PossibleTags,
  RequireKey,
  Resolved,
  TagQuery,
} from '@unions/core/internal'
import type { UntypedHandler } from './internal/tables/dispatch.js'

type IsBareValue<Union> = unknown extends Union
  ? false
  : [Union] extends [Tag | null | undefined]
    ? true
    : false

/** A bare value, as `whenValue` takes, is looked up as the tag of a variant. */
type AsUnion<Union> =
  IsBareValue<Union> extends true ? (Union extends Tag ? { type: Union } : never) : Union
type OneOfInput<Value, Query, Now, Union = Resolved<Value, Now>> =
  IsBareValue<Union> extends true
    ? TagOf<FoundMembers<AsUnion<Union>, 'type', Query>, 'type'>
    : FoundValues<Value, DefaultKey<Union>, Query, Now>

/**
 * If the value is a `string`, the handler for `Kind.Box` gets `'box'`, so the literal is accepted
 * too.
 */
type WithOwnLiterals<Tags> = Tags | LiteralOf<Tags>

/**
 * What a table passes to the handlers of these tags. Unlike `FoundMembers`, it does not narrow an
 * open-ended tag.
 */
type OneOfTableInput<Value, Key extends KeyName, Query, Now> = HiddenUntil<
  HandledValues<Value, Key, PossibleTags<Query>, Now>,
  Query
>

/**
 * `map` wants each handler to return its own member. One for several tags counts as doing so if it
 * may return each of those `Members`, and no other.
 */
type KeepsMembers<
  Value,
  Key extends KeyName,
  Query,
  Result,
  Now,
  Members = HandledMembers<Resolved<Value, Now>, Key, PossibleTags<Query>>,
  Returned = IsGeneric<Value, Now> extends true ? Resolved<Result, Now> : Result,
> = [Returned, TagOf<Members, Key>] extends [Members, TagOf<Returned, Key>] ? true : false

/**
 * Gives several tags one handler. Spread its result among the other handlers.
 *
 * Put it last: on Node 20, an object that starts with a spread is slow to build.
 *
 * @param value - The value that is being matched. Only its type is used.
 * @param tags - The tags that share the handler.
 * @param handler - Gets the whole value, narrowed to those tags. It does so in `match` too.
 * @returns An object with that handler under each tag.
 * @remarks
 * - A literal widens if it is inside an object or array that an async handler returns, or if the
 *   `oneOf` is in a row of `whenPair`. Write it `as const`.
 * - Listing a tag in two `oneOf`s is a compile error. If both have the same tags and result type, only
 *   the lint rule `no-unreachable-arm` can tell.
 * - In `transform` on TypeScript 5.0, a tag that the handler returns widens to `string`. Annotate
 *   its return type.
 * @example
 * ```ts
 * import { oneOf, when } from '@unions/helpers'
 *
 * type Key = { type: 'down'; code: string } | { type: 'up'; code: string } | { type: 'blur' }
 * const code = (key: Key) =>
 *   when(key, { blur: () => 'none', ...oneOf(key, ['down', 'up'], (press) => press.code) })
 * code({ type: 'up', code: 'Tab' }) // => 'Tab'
 * ```
 */
export function oneOf<
  Value,
  const Query extends TagQuery<
    AsUnion<Resolved<Value, Now>>,
    DefaultKey<AsUnion<Resolved<Value, Now>>>
  >,
  Result,
  Now = unknown,
>(
  this: RequireKey<DefaultKey<AsUnion<Resolved<Value, Now>>>, unknown, Resolved<Value, Now>>,
  value: Value,
  tags: Query,
  handler: (variant: OneOfInput<Value, Query, Now>) => Result,
): OneOfHandlers<
  IsBareValue<Resolved<Value, Now>> extends true
    ? WithOwnLiterals<OneOfInput<Value, Query, Now>>
    : OneOfTableInput<Value, DefaultKey<Resolved<Value, Now>>, Query, Now>,
  Query,
  Result,
  KeepsMembers<Value, DefaultKey<Resolved<Value, Now>>, Query, Result, Now>
>
/**
 * Gives several tags one handler. The tag is read from `key`:
 * `oneOf(shape, 'kind', ['circle', 'square'], handler)`.
 *
 * @param key - The property that holds the tag. Without it, `type` is read, or else `tag`.
 */
export function oneOf<
  Value,
  Key extends KeyArgument<Resolved<Value, Now>, Key>,
  const Query extends TagQuery<Resolved<Value, Now>, Key>,
  Result,
  Now = unknown,
>(
  value: Value,
  key: Key,
  tags: Query,
  handler: (variant: FoundValues<Value, Key, Query, Now>) => Result,
): OneOfHandlers<
  OneOfTableInput<Value, Key, Query, Now>,
  Query,
  Result,
  KeepsMembers<Value, Key, Query, Result, Now>
>
export function oneOf(
  _value: unknown,
  ...args:
    | [tags: unknown, handler: UntypedHandler]
    | [key: unknown, tags: unknown, handler: UntypedHandler]
): object {
  return args.length === 2 ? entriesFor(args[0], args[1]) : entriesFor(args[1], args[2])
}

function entriesFor(tags: unknown, handler: UntypedHandler): object {
  // A row of `whenPair` names the tags of the second value, and passes both.
  const shared = (first: unknown, second: unknown): unknown =>
    handler(Object(second) === second ? second : first)
  // Without this, `match` would pass only the `data`.
  shared.takesVariant = true
  // `Object.fromEntries` takes several times as long.
  let table: Record<string, unknown> = {}
  for (const tag of Array.isArray(tags) ? tags : [tags]) {
    // A tag `_` belongs to the fallback: naming it here must not make this handler the fallback.
    if (tag === '_') continue
    // An assignment to an inherited name, such as `__proto__`, may not make a property.
    if (tag in table) table = { ...table, [tag]: shared }
    else table[tag] = shared
  }
  return table
}
