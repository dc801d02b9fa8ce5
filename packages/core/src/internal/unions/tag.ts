// One rule for every function: a tag is its value at run time. So `Kind.Box`, `'box'` and a branded
// `'box'` are the same tag.

/**
 * What a tag can be. Enum members are strings or numbers, so they count.
 *
 * @example
 * ```ts
 * import type { Tag } from '@unions/core'
 *
 * const tags: Tag[] = ['ok', 404, false]
 * ```
 */
export type Tag = string | number | boolean

/** `'kg' & Brand` gives `'kg'`. See docs/types.md#inference-as-subtraction. */
export type Unbranded<Tags> = Tags extends infer Bare &
  Pick<Tags, Exclude<keyof Tags, keyof string | keyof number>>
  ? Bare
  : Tags

// Without the `infer`, TypeScript 7.1 crashes on some generic uses of this type.
type AsText<Tags> = Tags & Tag extends infer Text extends Tag ? `${Text}` : never

/**
 * The name of a tag's handler. Object keys are strings, so `404 | true` gives `'404' | 'true'`. It
 * does not distribute, so a union of any size costs the same few instantiations.
 */
export type NameOf<Tags> = Tags & Tag extends infer Text extends Tag
  ? [Text] extends [object]
    ? AsText<Unbranded<Text>>
    : `${Text}`
  : never

/** A tag as the literal that it is at run time: `Suit.Hearts` gives `'hearts'`. */
export type LiteralOf<Tags> = Tags extends string
  ? NameOf<Tags>
  : Tags extends number
    ? NameOf<Tags> extends `${infer Spelt extends number}`
      ? Spelt
      : Tags
    : Tags

/**
 * Whether the `Tags` cannot be listed, as with `string`, a template or a brand. Those give a mapped
 * type an index signature, which an interface does not satisfy.
 */
export type IsOpenEnded<Tags> = NoSignature extends NoSignature & {
  [Name in AsText<Tags>]?: unknown
}
  ? false
  : true
interface NoSignature {
  noSignature: true
}

export type Nullish = null | undefined

/** What the members of `Union` hold under `Key`. */
export type TagAt<Union, Key extends KeyName> = Union[Key & keyof Union]

/** Where a tag is found: a property's name, or a position in a tuple. */
export type KeyName = string | number

/** The names but for an index signature's, as a computed name gives. That promises no handler. */
export type ListableNames<Name> = Name extends unknown
  ? IsOpenEnded<Name> extends true
    ? never
    : Name
  : never

/** The `Tags` that have no handler of their own: for `Door`, `'open' | 'shut'` gives `'ajar'`. */
export type UnnamedTags<Tags, Names> = Tags extends unknown
  ? NameOf<Tags> extends (IsOpenEnded<Names> extends true ? ListableNames<Names> : Names)
    ? never
    : Tags
  : never

/** The `Tags` that one of the `Names` spells. Of `string` or `number`, it is the value that is spelt. */
export type TagsNamed<Tags, Names> = Tags extends unknown
  ? NameOf<Tags> extends Names
    ? Tags
    : Names extends NameOf<Tags>
      ? Tags & (Names | (Names extends `${infer Spelt extends number}` ? Spelt : never))
      : never
  : never
