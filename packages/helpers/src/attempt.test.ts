import { venum } from '@unions/core'
import { attempt, attemptAsync } from '@unions/helpers'
import { describe, expect, test } from 'vitest'

const throwing = (thrown) => () => {
  throw thrown
}

describe.each([attempt, attemptAsync].map((each) => [each.name, each]))('%s', (_, call) => {
  test.each([1, undefined, venum('failed')])('%o is the data of ok', async (result) => {
    expect(await call(() => result, throwing('not called'))).toStrictEqual(venum('ok', result))
  })

  test.each([new Error('why'), undefined, 0])(
    'a thrown %s is the data of the tag',
    async (thrown) => {
      const { tag, data } = await call(throwing(thrown), '')
      expect(tag).toBe('')
      expect(data).toBe(thrown)
    },
  )

  test('a function makes the failure', async () => {
    expect(await call(throwing(7), (...given) => venum('bad', given))).toEqual(venum('bad', [7]))
  })
})

test('what the failure function throws reaches the caller', async () => {
  expect(() => attempt(throwing(1), throwing(new Error('mine')))).toThrow('mine')
  await expect(attemptAsync(throwing(1), throwing(new Error('mine')))).rejects.toThrow('mine')
})

test('attemptAsync calls at once, and always gives a promise', () => {
  const calls = []
  expect(attemptAsync(() => calls.push(1), 'bad')).toBeInstanceOf(Promise)
  expect(calls).toEqual([1])
  expect(attemptAsync(throwing(1), 'bad')).toBeInstanceOf(Promise)
})

test('attemptAsync awaits a promise, or any thenable', async () => {
  // biome-ignore lint/suspicious/noThenProperty: as a query builder has
  const query = { then: (resolve) => resolve('rows') }
  expect(await attemptAsync(() => query, 'bad')).toEqual(venum('ok', 'rows'))
  expect(await attemptAsync(() => Promise.reject(7), 'bad')).toEqual(venum('bad', 7))
})
