import { UnhandledVariantError } from '@unions/core'
import { expect, test } from 'vitest'

test('UnhandledVariantError is an Error that holds the very value', () => {
  const value = { type: false }
  const error = new UnhandledVariantError(value, false)
  expect(error).toBeInstanceOf(Error)
  expect(error.variant).toBe(value)
  expect(String(error)).toMatch(/^UnhandledVariantError: Handler not found for variant "false"/)
})
