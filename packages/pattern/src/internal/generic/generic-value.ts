// A chain on a generic value narrows the value's constraint. Each handler gets the generic type,
// intersected with that.

import type { ConstraintOf, IsGeneric } from '@unions/core/internal'
import type { WithUnknownSpelt } from '../kinds.js'

/** `Values`, which are some or all of `Input`, as a type that a pattern can narrow. */
export type KnownValues<Input, Values, Now> =
  IsGeneric<Input, Now> extends true ? WithUnknownSpelt<ConstraintOf<Values, Now>> : Values

/** `Values`, which are some or `All` of a `Generic` `Input`, as the user's code should see them. */
export type ShownValues<Generic, Input, All, Values> = Generic extends true
  ? [All] extends [Values]
    ? Input
    : Input & Values
  : Values

/** The `Rest` that an arm leaves. If that is all of the `Values`, a generic `Left` stays so. */
export type StillLeft<Generic, Left, Values, Rest> = Generic extends true
  ? [Values] extends [Rest]
    ? Left
    : Rest
  : Rest

/** What a predicate that is the whole pattern gets: all that is left, unless that is nothing. */
export type Tested<Generic, Input, All, Values> = PropertyKey extends keyof Values
  ? Input
  : ShownValues<Generic, Input, All, Values>
