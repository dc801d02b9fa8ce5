import { checkTag } from './check-tag.js'
import type { Resolved } from './internal/generic-values/constraint.js'
import type {
  DeclaredTable,
  StepAside,
  WithResultInferred,
} from './internal/generic-values/declared-table.js'
import type { CheckedTable } from './internal/tables/checked-table.js'
import { findHandler, ownHandler } from './internal/tables/find-handler.js'
import type { HandlerInput, UndecidedName } from './internal/tables/handler-input.js'
import type { CompleteTable, HandlerTable } from './internal/tables/handler-table.js'
import type { RequireEveryVariant } from './internal/tables/missing-case.js'
import type { NamesIfAny } from './internal/tables/names.js'
import type { MatchResult, ResultHint } from './internal/tables/result.js'
import type { Nullish, Tag } from './internal/unions/tag.js'
import { UnhandledVariantError } from './unhandled-variant-error.js'

/**
 * The type of an object of handlers for `match`, for when you store it in a variable. It needs a
 * handler for every tag, or a `_`.
 *
 * @remarks
 * Inside a generic function, it has the same limits as `WhenHandlers`.
 * @example
 * ```ts
 * import type { Handlers, Venum } from '@unions/core'
 *
 * const describe: Handlers<Venum<{ ok: number; err: Error }>, string> = {
 *   ok: (count) => `${count} rows`,
 *   err: (error) => error.message,
 * }
 * ```
 */
export type Handlers<Union, Result = unknown> = CompleteTable<Union, 'tag', Result, 'data'>

/**
 * Calls the handler for a `{ tag, data }` variant, and passes it the `data`.
 *
 * For a union of any other shape, use `when`.
 *
 * @param variant - A value such as `venum` makes.
 * @param handlers - An object with a function for each tag. Add `_` to handle the tags that you
 *   leave out, or spread a `oneOf` for several: each gets the whole variant, and not only the `data`.
 *   Add `[none]` if the value may be `null` or `undefined`.
 * @returns What the handler returned. Its type is the union of the handlers' return types.
 * @throws `UnhandledVariantError` if the tag has no handler and there is no `_`.
 * @throws `TypeError` if the value has no tag and there is no `[none]` handler.
 * @remarks
 * Every member must declare `tag`. Add `tag?: undefined` to one that lacks it.
 * @example
 * ```ts
 * import { match, venum } from '@unions/core'
 *
 * const parse = (text: string) => (text ? venum('ok', Number(text)) : venum('empty'))
 * match(parse('21'), { ok: (n) => n * 2, empty: () => 0 }) // => 42
 * match(parse(''), { ok: String, _: (rest) => rest.tag }) // => 'empty'
 * ```
 */
export function match<
  Value extends { readonly tag: Tag } | NonNullable<unknown> | Nullish,
  Table extends HandlerTable<Value, 'tag', Names, ResultHint<Expected>, Now, 'data'>,
  Names extends PropertyKey = NamesIfAny<Table>,
  Expected = unknown,
  Now = unknown,
>(
  this: RequireEveryVariant<Resolved<Value, Now>, Names, Table>,
  variant: Value,
  // `TableParameter` from core's checked-table.ts, written out because that is cheaper to check.
  handlers: [Names] extends [unknown]
    ? CheckedTable<Value, 'tag', Names, Table, Expected, Now, 'data'>
    : {
        [Name in UndecidedName<Names>]: (
          variant: HandlerInput<Value, 'tag', Names, Name, Now, 'data'>,
        ) => never
      },
): MatchResult<Value, 'tag', Names, Table, Expected, Now>
/** `match`, for handlers whose type is `Handlers` of a generic union. */
export function match<
  Value extends { readonly tag: Tag },
  Result,
  Names extends PropertyKey,
  Table extends DeclaredTable<Value, 'tag', Result, 'data'>,
  Now = unknown,
>(
  variant: Value,
  handlers: WithResultInferred<Table, Result, Names>,
  ...stepAside: StepAside<Table, Now>
): Result
export function match(
  variant: { tag?: unknown; data?: unknown } | Nullish,
  handlers: object,
): unknown {
  const tag = variant?.tag
  // Only a tag's own handler gets the data. `_`, `[none]` and `oneOf` get the whole variant.
  const own = tag != null && tag !== '_' && ownHandler(handlers, checkTag(tag))
  if (own) return own(own.takesVariant === true ? variant : variant?.data)
  const fallback = findHandler(handlers, tag, variant)
  if (fallback) return fallback(variant)
  throw new UnhandledVariantError(variant, tag as Tag)
}
