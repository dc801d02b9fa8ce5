import type { DefaultKey, Tag, TagOf } from '@unions/core'
import type {
  DefaultKeyAmong,
  FoundMembers,
  GenericFound,
  GenericValue,
  HandledMembers,
  HiddenUntil,
  KeyFor,
  KeyName,
  OneOfHandlers,
  PossibleTags,
  ProbeValue,
  RequireKey,
  StepAside,
  TagQuery,
  WithKeysInferred,
  WrongOverload,
} from '@unions/core/internal'
import type { UntypedHandler } from './internal/tables/dispatch.js'

type IsBareValue<U> = unknown extends U
  ? false
  : [U] extends [Tag | null | undefined]
    ? true
    : false

/** A bare value, as `whenValue` takes, is looked up as the tag of a variant. */
type AsUnion<U> = IsBareValue<U> extends true ? (U extends Tag ? { type: U } : never) : U
type OneOfInput<U, W> =
  IsBareValue<U> extends true
    ? TagOf<FoundMembers<AsUnion<U>, 'type', W>, 'type'>
    : FoundMembers<U, DefaultKey<U>, W>

/** What a table gives to these names. Unlike `Found`, it leaves an open tag as it is. */
type OneOfTableInput<U, K extends KeyName, W> = HiddenUntil<
  HandledMembers<U, K, PossibleTags<W>>,
  W
>

/**
 * One handler for several tags, to spread into a table. The value is there to give the type.
 *
 * @example
 * ```ts
 * type Key = { type: 'down'; code: string } | { type: 'up'; code: string } | { type: 'blur' }
 * const code = (key: Key) =>
 *   when(key, { ...oneOf(key, ['down', 'up'], (press) => press.code), blur: () => 'none' })
 * code({ type: 'up', code: 'Tab' }) // => 'Tab'
 * ```
 */
export function oneOf<U, const W extends TagQuery<AsUnion<U>, DefaultKey<AsUnion<U>>>, R>(
  this: RequireKey<DefaultKey<AsUnion<U>>, unknown, U>,
  value: U,
  tags: W,
  handler: (variant: OneOfInput<U, W>) => R,
): OneOfHandlers<
  IsBareValue<U> extends true ? OneOfInput<U, W> : OneOfTableInput<U, DefaultKey<U>, W>,
  W,
  R
>
/** `oneOf`, with the key named: `oneOf(shape, 'kind', ['circle', 'square'], handler)`. */
export function oneOf<U, K extends KeyFor<U>, const W extends TagQuery<U, K>, R>(
  value: U,
  key: K,
  tags: W,
  handler: (variant: FoundMembers<U, K, W>) => R,
): OneOfHandlers<OneOfTableInput<U, K, W>, W, R>
/** `oneOf`, for a value whose type is generic. */
export function oneOf<
  V extends GenericValue<DefaultKeyAmong<Keys>>,
  Keys extends PropertyKey,
  const W extends Tag | readonly Tag[],
  R,
  G extends WrongOverload = ProbeValue<V, DefaultKeyAmong<Keys>, W>,
>(
  value: WithKeysInferred<V, Keys>,
  tags: W,
  handler: (variant: GenericFound<V, DefaultKeyAmong<Keys>, W>) => R,
  ...stepAside: StepAside<G>
): OneOfHandlers<GenericFound<V, DefaultKeyAmong<Keys>, W>, W, R>
/** `oneOf`, for a value whose type is generic, with the key named. */
export function oneOf<
  V extends GenericValue<K>,
  K extends KeyName,
  const W extends Tag | readonly Tag[],
  R,
  G extends WrongOverload = ProbeValue<V, K, W>,
>(
  value: V,
  key: K,
  tags: W,
  handler: (variant: GenericFound<V, K, W>) => R,
  ...stepAside: StepAside<G>
): OneOfHandlers<GenericFound<V, K, W>, W, R>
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
  // A tag `_` belongs to the fallback: naming it here must not make this handler the fallback.
  const names = (Array.isArray(tags) ? tags : [tags]).filter((tag) => tag !== '_')
  return Object.fromEntries(names.map((name) => [name, shared]))
}
