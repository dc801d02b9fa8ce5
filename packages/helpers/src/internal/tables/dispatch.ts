// What the functions that take a table do, once their optional key is settled.

import { type Tag, tagOf, UnhandledVariantError } from '@unions/core'
import { findHandler, type KeyName } from '@unions/core/internal'

/** A handler, as the code behind a typed signature sees it. */
export type UntypedHandler = (value: unknown) => unknown

export function foldKeyed(
  value: unknown,
  key: KeyName | undefined,
  table: object,
  otherwise: UntypedHandler,
): unknown {
  const handler = findHandler(table, tagOf(value, key), value)
  return (handler || otherwise)(value)
}

const unchanged: UntypedHandler = (value) => value

export function transformKeyed(value: unknown, key: KeyName | undefined, table: object): unknown {
  return foldKeyed(value, key, table, unchanged)
}

export function whenKeyed(value: unknown, key: KeyName | undefined, table: object): unknown {
  const tag = tagOf(value, key)
  const handler = findHandler(table, tag, value)
  if (handler) return handler(value)
  throw new UnhandledVariantError(value, tag as Tag)
}
