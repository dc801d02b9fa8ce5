import { venum } from '@unions/core'
import { all } from '@unions/helpers'
import { expect, test } from 'vitest'

const [one, two, late, lost] = [venum('ok', 1), venum('ok', 2), venum('late'), venum('lost', 'why')]

test.each([undefined, 'invalid'])('successes keep their shape, with the tag %s', (tag) => {
  expect(all([one, two], tag)).toStrictEqual(venum('ok', [1, 2]))
  expect(all({ one, two }, tag)).toStrictEqual(venum('ok', { one: 1, two: 2 }))
  expect(all([], tag)).toStrictEqual(venum('ok', []))
  expect(all({}, tag)).toStrictEqual(venum('ok', {}))
})

test('the first failure is the result', () => {
  expect(all([one, late, lost])).toBe(late)
  expect(all({ one, lost, late })).toBe(lost)
})

test.each(['invalid', ''])('the tag "%s" collects every failure', (tag) => {
  expect(all([late, one, lost], tag)).toStrictEqual(venum(tag, [late, lost]))
  expect(all({ late, one, lost }, tag)).toStrictEqual(venum(tag, { late, lost }))
})

test('the index that map passes is no tag', () => {
  expect([[late], { lost }].map(all)).toEqual([late, lost])
})

test('fields may have any name', () => {
  for (const name of ['__proto__', 'length', 'tag', 'constructor']) {
    expect(Object.entries(all({ [name]: one }).data)).toEqual([[name, 1]])
    expect(Object.entries(all({ [name]: late }, 'invalid').data)).toEqual([[name, late]])
  }
})

test('a million elements', () => {
  const many = Array(1_000_000).fill(one)
  expect(all(many).data.length).toBe(1_000_000)
  expect(all(many.fill(late, 1), 'invalid').data.length).toBe(999_999)
})

test('a promise, or a hole, is no variant', () => {
  const promise = Promise.resolve(one)
  expect(() => all([one, promise])).toThrow(new TypeError('Expected variant'))
  expect(() => all({ promise }, 'invalid')).toThrow(new TypeError('Expected variant'))
  expect(() => all(Array(1))).toThrow(TypeError)
})

test('what hides its results from Object.entries is refused', () => {
  class Form {
    get zip() {
      return late
    }
  }
  for (const results of [
    Promise.resolve([late]),
    new Map([['a', late]]),
    [late].values(),
    new Form(),
  ])
    expect(() => all(results)).toThrow(new TypeError('Expected array or plain object'))
  expect(all(Object.assign(Object.create(null), { late }))).toBe(late)
})
