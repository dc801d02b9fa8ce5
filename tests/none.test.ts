import { createRequire } from 'node:module'
import { create as createMessage } from '@bufbuild/protobuf'
import { ValueSchema } from '@bufbuild/protobuf/wkt'
import * as array from '@unions/array'
import { match, none } from '@unions/core'
import * as helpers from '@unions/helpers'
import { describe, expect, test } from 'vitest'

const { create, fold, map, matcher, transform, when } = helpers

test('it is one symbol, in each package and in another copy of core', () => {
  const copy = createRequire(import.meta.url)('@unions/core')
  expect(copy.match).not.toBe(match)
  expect([array.none, helpers.none, copy.none]).toEqual([none, none, none])
})

describe.each(
  Object.entries({
    match,
    when,
    map,
    transform,
    'when, keyed': (value, table) => when(value, 'tag', table),
    matcher: (value, table) => matcher(table)(value),
    fold: (value, table) => fold(value, table, () => 'otherwise'),
    filterBy: (value, table) => array.filterBy([value], table),
    'create().when': create().when,
    'create().transform': create('tag').transform,
    'create().filterBy': (value, table) => create().filterBy([value], table),
  }),
)('%s', (_, call) => {
  const untagged = [null, undefined, {}, { tag: undefined }, { tag: null }]
  const others = { undefined: () => 'name', null: () => 'name', _: () => '_' }

  test('gives [none] the whole value that has no tag', () => {
    for (const value of untagged)
      expect(call(value, { ...others, [none]: (given) => [given] })).toStrictEqual([value])
  })

  test('throws without [none], even with _', () => {
    for (const value of untagged) expect(() => call(value, others)).toThrow('Expected variant')
  })

  test('lets no primitive, object tag or text reach [none]', () => {
    let calls = 0
    const table = { _: () => false, [none]: () => calls++ }
    for (const value of [42, 0, '', 'a', false, { tag: {} }])
      expect(() => call(value, table)).toThrow('Expected variant')
    for (const tag of [String(none), none.description]) call({ tag }, table)
    expect(calls).toBe(0)
  })
})

test('an unset protobuf oneof, and a step that has no done', () => {
  const table = { numberValue: ({ value }) => value, true: () => 'done', [none]: () => 'unset' }
  const message = (kind) => createMessage(ValueSchema, { kind })
  expect(when(message().kind, 'case', table)).toBe('unset')
  expect(when(message({ case: 'numberValue', value: 2 }).kind, 'case', table)).toBe(2)
  expect([{ value: 1 }, [].values().next()].map(matcher('done', table))).toEqual(['unset', 'done'])
})
