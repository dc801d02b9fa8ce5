import type { NameOf } from '@unions/core/internal'

/** Numbers and enums stay as they are, so that a result can be indexed by a variant's tag. */
export type GroupKey<Tags> = Tags extends boolean | object ? NameOf<Tags> : Tags & PropertyKey
