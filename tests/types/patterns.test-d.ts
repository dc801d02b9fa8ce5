// Patterns with what other packages make.
import { guard } from '@unions/guards'
import { cases, fits, not, valid } from '@unions/pattern'
import { type } from 'arktype'
import type * as ESTree from 'estree'
import { expectTypeOf } from 'expect-type'
import * as valibot from 'valibot'
import { test } from 'vitest'
import { z } from 'zod'
import { type Ajar, type Door, type Open, type Shut, some } from '../support/unions.js'

test('a guard narrows and covers, unless its tags are only possible', () => {
  const [box, isAjar] = [some<{ door: Door }>(), guard('ajar')]
  expectTypeOf(
    cases(box)
      .on({ door: guard('shut') }, (b) => b.door)
      .on({ door: isAjar }, (b) => b.door.angle)
      .otherwise((b) => [b.door]),
  ).toEqualTypeOf<Shut | number | Open[]>()
  expectTypeOf(
    cases(box.door)
      .on(guard(some<'open'[]>()), () => null)
      .otherwise((d) => d),
  ).toEqualTypeOf<Open | Shut | Ajar | null>()
})

test("valid narrows to the schema's input, and covers nothing", () => {
  const length = z.string().transform((text) => text.length)
  expectTypeOf(
    cases(some<string | null>())
      .on(valid(length), (v) => [v])
      .otherwise((v) => v),
  ).toEqualTypeOf<string[] | string | null>()
  expectTypeOf(
    cases(some<unknown>())
      .on(valid(z.object({ id: z.number() })), (v) => v.id)
      .otherwise(() => null),
  ).toEqualTypeOf<number | null>()
})

test('an ESTree node', () => {
  const logged = cases(some<ESTree.Node>())
    .on(
      {
        type: 'CallExpression',
        callee: {
          type: 'MemberExpression',
          object: { name: 'console' },
          property: { type: 'Identifier' },
        },
      },
      (call) => call.callee.property.name,
    )
    .on(
      { type: 'BinaryExpression', operator: '+', right: { value: 0 } },
      ({ left }) => left.type.length,
    )
    .otherwise(() => null)
  expectTypeOf(logged).toEqualTypeOf<string | number | null>()
})

test('a schema without valid is no pattern and no test', () => {
  const [input, chain] = [some<unknown>(), cases(some<{ to: string }>())]
  // @ts-expect-error: ArkType's is a function
  fits(input, { to: type('string') })
  // @ts-expect-error: and so could pass for a test
  chain.on({}, type({ to: 'string' }), () => 1)
  // @ts-expect-error: its result is an object, whether or not the value is valid
  fits(input, { to: (to) => z.string().safeParse(to) })
  // @ts-expect-error: Valibot's is a plain object
  fits(input, [not(valibot.string())])
  // @ts-expect-error: zod's is an instance
  chain.on(z.object({ to: z.string() }), () => 1)
  chain.on({ to: valid(type('string')) }, valid(valibot.object({})), () => 1)
})
