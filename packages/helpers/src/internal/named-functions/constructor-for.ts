import type { Tag } from '@unions/core'
import type { KeyName } from '@unions/core/internal'

/** A member's properties other than its tag. */
type FieldsBesideTag<Member, Key> = Member extends unknown
  ? { [Name in keyof Member as Exclude<Name, Key>]: Member[Name] }
  : never

/** Makes `Member`. Its fields may be left out if none is required. */
export type ConstructorFor<Member, Key> = [
  Member extends unknown ? Exclude<keyof Member, Key> : never,
] extends [never]
  ? (fields?: Record<string, never>) => Member
  : Record<never, never> extends FieldsBesideTag<Member, Key>
    ? (fields?: FieldsBesideTag<Member, Key>) => Member
    : (fields: FieldsBesideTag<Member, Key>) => Member

/**
 * Asks for the key unless it is `type`, where a constructor puts the tag. See
 * docs/types.md#errors-on-this.
 */
export type RequireTypeKey<Key> = [Key] extends ['type']
  ? [Key] extends [never]
    ? NameTheKeyAdvice
    : unknown
  : NameTheKeyAdvice
type NameTheKeyAdvice =
  "A constructor puts the tag under type. For this union, name its key: <Union, 'tag'>('tag')"

export function constructorFor(tag: Tag, key: KeyName = 'type'): (fields?: object) => object {
  // The tag is set first so that it leads in logs and JSON, and last so that no field replaces it.
  return (fields) => ({ [key]: tag, ...fields, [key]: tag })
}
