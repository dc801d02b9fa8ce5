import { cases, UnmatchedValueError } from '@unions/pattern'
import { expect, test, vi } from 'vitest'

test('the first arm that fits wins, and nothing after it is tested or run', () => {
  const later = vi.fn(() => true)
  const result = cases({ n: 1 })
    .returns()
    .on({ n: 2 }, later)
    .on({ n: 1 }, (...given) => given)
    .on(later, later, later)
    .otherwise(later)
  expect(result).toEqual([{ n: 1 }])
  expect(later).not.toHaveBeenCalled()
})

test('a test runs only once its pattern fits, and must be truthy', () => {
  const check = vi.fn(({ n }) => n)
  const read = (value) =>
    cases(value)
      .on({ type: 'a' }, check, () => 'arm')
      .otherwise(() => 'rest')
  expect(
    [
      { type: 'a', n: 1 },
      { type: 'a', n: 0 },
      { type: 'b', n: 1 },
    ].map(read),
  ).toEqual(['arm', 'rest', 'rest'])
  expect(check).toHaveBeenCalledTimes(2)
})

test('a handler may return undefined', () => {
  expect(
    cases(1)
      .on(1, () => undefined)
      .exhaustive(() => 'unknown'),
  ).toBeUndefined()
})

test('a chain can be stored and continued in two ways', () => {
  const start = cases(2).on(1, () => 'one')
  const hit = start.on(2, () => 'two')
  expect([
    hit.exhaustive(),
    start.otherwise((n) => n),
    hit.on(2, () => 'again').exhaustive(),
  ]).toEqual(['two', 2, 'two'])
})

test('a value that fits nothing goes to onUnknown, or throws with no payload in the message', () => {
  const value = { token: 'hunter2' }
  expect(cases(value).exhaustive((given) => given)).toBe(value)
  expect(() => cases(value).exhaustive()).toThrow(
    expect.toSatisfy(
      (error) =>
        error instanceof UnmatchedValueError &&
        error.value === value &&
        String(error) === 'UnmatchedValueError: No pattern fits the value',
    ),
  )
})

test('an error from a predicate, a test or a handler passes through', async () => {
  const error = new RangeError('mine')
  const fail = () => {
    throw error
  }
  for (const arm of [
    [{ n: fail }, () => 1],
    [{}, fail, () => 1],
    [{}, fail],
  ])
    await expect(async () =>
      cases({ n: 1 })
        .on(...arm)
        .otherwise(() => 0),
    ).rejects.toBe(error)
})
