import { venum } from '@unions/core'
import { expect, test } from 'vitest'

test('makes plain data, with data present even when omitted', () => {
  expect(venum('ok', 0)).toStrictEqual({ tag: 'ok', data: 0 })
  expect(venum('idle')).toStrictEqual({ tag: 'idle', data: undefined })
})

test('the stored format is { tag, data }', () => {
  expect(JSON.stringify([venum('ok', [1]), venum('idle')])).toBe(
    '[{"tag":"ok","data":[1]},{"tag":"idle"}]',
  )
})
