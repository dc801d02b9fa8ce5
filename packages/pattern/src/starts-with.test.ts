import { casesFor, fits, startsWith } from '@unions/pattern'
import { expect, test } from 'vitest'

test('it fits a string with the prefix, and nothing that only looks like one', () => {
  const others = ['tool', 'Tool-a', ' tool-a', ['tool-a'], Object('tool-a'), 1, null, undefined]
  const lookalike = { startsWith: () => true }
  const values = ['tool-', 'tool-a', ...others, lookalike]
  expect(values.filter(fits(startsWith('tool-')))).toEqual(['tool-', 'tool-a'])
})

test('the empty prefix fits every string, but no missing property', () => {
  const hasText = casesFor()
    .on({ text: startsWith('') }, () => true)
    .otherwise(() => false)
  expect([{ text: '' }, { text: 'a' }, { text: 0 }, {}].map(hasText)).toEqual([
    true,
    true,
    false,
    false,
  ])
})
