import { assertIs } from '@unions/guards'
import { expect, test } from 'vitest'

test('returns for a wanted tag', () => {
  expect(assertIs({ tag: 'a' }, 'a')).toBeUndefined()
  expect(assertIs({ ok: false }, 'ok', [false])).toBeUndefined()
})

test('names the tag wanted and the tag found', () => {
  expect(() => assertIs({ type: 'b', secret: 1 }, 'a')).toThrow(
    new TypeError('Expected variant "a" but found "b"', { cause: { type: 'b', secret: 1 } }),
  )
  expect(() => assertIs({ status: '200' }, 'status', [200, 204])).toThrow(
    'Expected variant [200,204] but found "200"',
  )
  expect(() => assertIs(null, 'a')).toThrow('Expected variant "a" but found undefined')
})

test.each([[['ok']], [['tag', 'ok']]])('the value is the cause, with the arguments %j', (rest) => {
  const failure = { tag: 'declined', data: 'no funds' }
  expect(() => assertIs(failure, ...rest)).toThrow(expect.objectContaining({ cause: failure }))
})
