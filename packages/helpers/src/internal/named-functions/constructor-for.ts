import type { Tag } from '@unions/core'
import type { KeyName } from '@unions/core/internal'

/** A member's properties other than its tag. */
type FieldsBesideTag<V, K> = V extends unknown ? { [P in keyof V as Exclude<P, K>]: V[P] } : never

/** Makes member `V`. Its fields may be left out if none is required. */
export type ConstructorFor<V, K> = [V extends unknown ? Exclude<keyof V, K> : never] extends [never]
  ? (fields?: Record<string, never>) => V
  : Record<never, never> extends FieldsBesideTag<V, K>
    ? (fields?: FieldsBesideTag<V, K>) => V
    : (fields: FieldsBesideTag<V, K>) => V

/** A `this` type that asks for the key unless it is `type`, where a constructor puts the tag. */
export type RequireTypeKey<K> = [K] extends ['type']
  ? [K] extends [never]
    ? NameTheKeyAdvice
    : unknown
  : NameTheKeyAdvice
type NameTheKeyAdvice =
  "A constructor puts the tag under type. For this union, name its key: <Union, 'tag'>('tag')"

export function constructorFor(tag: Tag, key: KeyName = 'type'): (fields?: object) => object {
  // The tag is set first so that it leads in logs and JSON, and last so that no field replaces it.
  return (fields) => ({ [key]: tag, ...fields, [key]: tag })
}
