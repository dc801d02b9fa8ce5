import { constructors, create } from '@unions/helpers'
import { expect, test } from 'vitest'
import { oddTags } from '../../../tests/support/values.js'

test('makes plain members, with the tag first', () => {
  const { open, shut } = constructors()
  expect(open()).toStrictEqual({ type: 'open' })
  expect(JSON.stringify(shut({ locked: true }))).toBe('{"type":"shut","locked":true}')
})

test('every kind of tag goes under the named key, and no field replaces it', () => {
  const make = constructors('kind')
  for (const tag of [...oddTags, -1, 1.5, '007', 'null']) {
    expect(make[tag](Object.freeze({ kind: 'other', type: 't' }))).toStrictEqual({
      kind: tag,
      type: 't',
    })
  }
})

test('can be frozen and awaited, and its functions are stable', async () => {
  const make = Object.freeze(constructors())
  expect((await make) === make).toBe(true)
  expect(make.open).toBe(make.open)
})

test('prints and serialises as a plain object, yet toString and toJSON can be tags', () => {
  const make = constructors()
  expect([String(make), `${make}`, JSON.stringify({ make })]).toEqual([
    '[object Object]',
    '[object Object]',
    '{"make":{}}',
  ])
  expect([make.toString(), make.toJSON({ n: 1 })]).toEqual([
    { type: 'toString' },
    { type: 'toJSON', n: 1 },
  ])
})

test('merges with create, in either order', () => {
  for (const both of [
    Object.assign(constructors(), create()),
    Object.assign(create(), constructors()),
  ]) {
    expect([both.open(), both.shut()].filter(both.isShut)).toEqual([{ type: 'shut' }])
    expect([both.issue(), both.getType(both.open())]).toEqual([{ type: 'issue' }, 'open'])
  }
})
