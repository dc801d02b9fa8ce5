import { inspect } from 'node:util'
import { create } from '@unions/helpers'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { keyed, tag, variant } from '../../../tests/support/values.js'

test('methods work destructured, on the bound key', () => {
  const { when, match, fold, map, transform, filter, filterBy, partition, getType } = create('kind')
  const [a, b] = [
    { kind: 'a', type: 'b' },
    { kind: 'b', type: 'a' },
  ]
  expect(match).toBe(when)
  expect(when(a, { a: (given) => given })).toBe(a)
  expect(fold(a, { b: () => 'b' }, (rest) => rest.kind)).toBe('a')
  expect(map(a, { a: (given) => ({ ...given, n: 1 }) })).toEqual({ ...a, n: 1 })
  expect(transform(a, { a: () => b })).toBe(b)
  expect(filter([a, b], 'b')).toEqual([b])
  expect(filterBy([a, b], { a: () => true })).toEqual([a])
  expect(partition([a, b])).toEqual({ a: [a], b: [b] })
  expect([a, b].map(getType)).toEqual(['a', 'b'])
})

test('methods work with no key, on type and on tag', () => {
  const u = create()
  for (const a of [{ type: 'a' }, { tag: 'a' }]) {
    expect([
      u.when(a, { a: () => 1 }),
      u.fold(a, { a: () => 1 }, () => 0),
      u.transform(a, { a: () => 1 }),
    ]).toEqual([1, 1, 1])
    expect([u.filter([a], 'a'), u.filterBy([a], { a: () => true }), u.partition([a]).a]).toEqual([
      [a],
      [a],
      [a],
    ])
  }
})

test('a guard is is + the capitalised tag', () => {
  const u = create()
  const named = {
    isLoading: 'loading',
    isAType: 'aType',
    'isNot-found': 'not-found',
    isSAVE: 'SAVE',
    is404: 404,
    isÉté: 'été',
    isPrototypeOf: 'prototypeOf',
  }
  for (const [name, type] of Object.entries(named)) {
    expect([{ type }, { type: 'other' }, {}, null].map(u[name])).toEqual([
      true,
      false,
      false,
      false,
    ])
  }
})

test('guards agree with === on odd input', () => {
  fc.assert(
    fc.property(
      keyed((key) => ({ value: variant(key), tag })),
      ({ key, keyArgs, value, tag }) => {
        const name = `is${String(tag).replace(/^./, (first) => first.toUpperCase())}`
        expect(create(...keyArgs)[name](value)).toBe(value[key] === tag)
      },
    ),
  )
})

test('a field never overwrites the tag', () => {
  expect(create().constructor('a')({ type: 'b', n: 1 })).toStrictEqual({ type: 'a', n: 1 })
  expect(create('status').constructor('404')()).toStrictEqual({ status: '404' })
})

test('can be frozen, awaited and logged, and its guards are stable', async () => {
  for (const u of [create(), Object.freeze(create())]) {
    expect(u.isOk).toBe(u.isOk)
    expect(u.isOk({ type: 'ok' })).toBe(true)
    expect((await u) === u).toBe(true)
    expect(inspect(u)).toContain('getType')
    expect([`${u}`, JSON.stringify(u), u.other]).toEqual(['[object Object]', '{}', undefined])
  }
})
