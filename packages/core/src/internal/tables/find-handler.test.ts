import { findHandler } from '@unions/core/internal'
import { expect, test } from 'vitest'

test('findHandler finds an own handler, then an own _', () => {
  const [a, _] = [() => 1, () => 2]
  expect(findHandler({ a, _ }, 'a')).toBe(a)
  expect(findHandler({ a: undefined, _ }, 'a')).toBe(_)
  expect(findHandler({ a }, 'constructor')).toBeFalsy()
})
