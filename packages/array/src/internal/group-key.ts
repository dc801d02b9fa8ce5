import type { IsGeneric, NameOf, Resolved } from '@unions/core/internal'

/** Numbers and enums stay as they are, so that a result can be indexed by a variant's tag. */
export type GroupKey<Tags> = Tags extends boolean | object ? NameOf<Tags> : Tags & PropertyKey

/** The union whose tags name the groups. With a generic key, only callers can know them. */
export type GroupedBy<Value, Key, Now> =
  IsGeneric<Key, Now> extends true ? Value : Resolved<Value, Now>
