import { UnhandledVariantError } from '@unions/core'
import { assertNever } from '@unions/guards'
import { expect, test } from 'vitest'

test('names the tag, given the variant or the tag itself', () => {
  expect(() => assertNever({ type: 'new' })).toThrow(UnhandledVariantError)
  expect(() => assertNever({ tag: 'new' })).toThrow('variant "new"')
  expect(() => assertNever({ status: 0 }, 'status')).toThrow('variant "0"')
  expect(() => assertNever('new')).toThrow('variant "new"')
})

test('throws for what is no variant too', () => {
  expect(() => assertNever(null)).toThrow(TypeError)
})

test('the error holds the very value that it was given', () => {
  for (const value of [{ type: 'new', n: 1 }, 'new'])
    expect(() => assertNever(value)).toThrow(expect.toSatisfy((error) => error.variant === value))
})
