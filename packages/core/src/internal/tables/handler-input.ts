// For a handler that is generic, or that a generic function makes, the compiler reads the table's
// type as it is declared. It sees through no conditional type there, but it does put the handler's
// name into a mapped one. So a signature has such a mapped type in a branch that is never taken:
//
//   handlers: [N] extends [unknown]
//     ? Checked<U, K, N, H, R>
//     : { [P in AnyName<N>]: (variant: Given<U, K, N, P>) => never }
//
// It is written out in each, as behind an alias every handler would cost a dozen instantiations more.

import type { NoneSymbol } from '../../none.js'
import type { HasData } from '../../venum.js'
import type { UntaggedMembers } from '../unions/members.js'
import type { KeyName } from '../unions/tag.js'
import type { HandlerStyle } from './handler-table.js'
import type { HandledMembers, UnhandledMembers } from './names.js'

/**
 * Any name of a handler, as far as the compiler can tell before the names `Names` are known.
 *
 * @example
 * ```ts
 * declare function visit<N>(table: { [P in AnyName<N>]: () => void }): void
 * ```
 */
export type UndecidedName<Names> = [Names] extends [PropertyKey] ? never : PropertyKey

/**
 * What the handler called `Name` gets, in a table with names `Names`.
 *
 * @example
 * ```ts
 * const off: Given<{ type: 'on' } | { type: 'off' }, 'type', 'on' | '_', '_'> = { type: 'off' }
 * ```
 */
export type HandlerInput<
  Union,
  Key extends KeyName,
  Names,
  Name,
  Style extends HandlerStyle = 'variant',
> = Name extends '_'
  ? UnhandledMembers<Union, Key, Names>
  : Name extends NoneSymbol
    ? UntaggedMembers<Union, Key>
    : Style extends 'data'
      ? (HandledMembers<Union, Key, Name> & HasData)['data']
      : HandledMembers<Union, Key, Name>
