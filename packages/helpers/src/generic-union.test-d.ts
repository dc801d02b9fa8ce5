import { constructors, type GenericUnion } from '@unions/helpers'
import { expectTypeOf } from 'expect-type'
import { test } from 'vitest'

type Load<Value, Cause> =
  | { type: 'idle' }
  | { type: 'busy'; stale?: Value }
  | { type: 'done'; value: Value }
  | { type: 'failed' | 'lost'; error: Cause }
interface LoadOf extends GenericUnion {
  union: Load<this['A'], this['B']>
}
const Load = constructors<LoadOf>()

test('the fields give the type arguments, and one that nothing gives is never', () => {
  expectTypeOf(Load.done({ value: 1 })).toEqualTypeOf<{ type: 'done'; value: number }>()
  expectTypeOf(Load.lost({ error: new Date() }).error).toEqualTypeOf<Date>()
  expectTypeOf(Load.lost({ error: 1 }).type).toEqualTypeOf<'lost'>()
  expectTypeOf(Load.idle()).toEqualTypeOf<{ type: 'idle' }>()
  expectTypeOf(Load.busy().stale).toEqualTypeOf<undefined>()
})

test('so does the context', () => {
  const loads: Load<'a' | 'b', (size: number) => number>[] = [
    Load.done({ value: 'a' }),
    Load.failed({ error: (size) => size }),
    Load.busy(),
  ]
  const done = <Value>(value: Value): Load<Value, never> => Load.done({ value })
  expectTypeOf(done(loads)).toEqualTypeOf<Load<typeof loads, never>>()
  // @ts-expect-error: neither a nor b
  loads.push(Load.done({ value: 'c' }))
})

test('the fields are checked', () => {
  // @ts-expect-error: value is missing
  Load.done()
  // @ts-expect-error: no such field
  Load.done({ value: 1, extra: 2 })
  // @ts-expect-error: it has no fields
  Load.idle({ value: 1 })
  // @ts-expect-error: no such tag
  Load.dnoe({ value: 1 })
})

test('a named key, a recursive union and a constraint', () => {
  type Tree<Item extends { id: number }> =
    { kind: 'leaf'; item: Item } | { kind: 'fork'; children: Tree<Item>[] }
  interface TreeOf extends GenericUnion {
    A: { id: number }
    union: Tree<this['A']>
  }
  const Tree = constructors<TreeOf, 'kind'>('kind')
  const [child] = Tree.fork({ children: [Tree.leaf({ item: { id: 1, name: 'a' } })] }).children
  if (child?.kind === 'leaf') expectTypeOf(child.item.name).toEqualTypeOf<string>()
  // @ts-expect-error: no id
  Tree.leaf({ item: 'a' })
  // @ts-expect-error: the key must be named
  constructors<TreeOf>()
})
