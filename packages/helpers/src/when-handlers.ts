import type { DefaultKey } from '@unions/core'
import type { CompleteTable, KeyName, RequireKey } from '@unions/core/internal'

/**
 * The type of an object of handlers for `when`, for when you store it in a variable or pass it as an
 * argument. It needs a handler for every tag, or a `_`, which gets any member. Pass `Key` if the tag
 * is in a property other than `type` or `tag`.
 *
 * @remarks
 * Inside a function where the union `S` is a type parameter, only `when` takes a
 * `WhenHandlers<S, Result>`, only `match` a `Handlers<S, Result>`, and an object literal is neither.
 * Rule out `null` and `undefined` first. `Partial` handlers need a `_` that returns a `Result`:
 * `when(shape, { ...handlers, _: () => other })`.
 * @example
 * ```ts
 * import { type WhenHandlers, when } from '@unions/helpers'
 *
 * type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
 * const icons: WhenHandlers<Door, string> = { open: () => 'O', shut: (shut) => (shut.locked ? 'L' : 'X') }
 * const icon = (door: Door) => when(door, icons)
 * icon({ type: 'open' }) // => 'O'
 * ```
 */
export type WhenHandlers<
  Union,
  Result = unknown,
  Key extends KeyName = DefaultKey<Union>,
> = CompleteTable<Union, Key, Result> & RequireKey<Key, unknown, Union>
