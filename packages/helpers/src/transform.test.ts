import { transform } from '@unions/helpers'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { chosen, keyed, names, tableOf, variant } from '../../../tests/support/values.js'

test("returns the handler's result, or the very same value", () => {
  fc.assert(
    fc.property(
      keyed((key) => ({ value: variant(key), names })),
      ({ key, keyArgs, value, names }) => {
        const result = transform(
          value,
          ...keyArgs,
          tableOf(names, (name) => (from) => ({ name, from })),
        )
        const name = chosen(names, value[key])
        if (name === undefined) expect(result).toBe(value)
        else expect(result).toEqual({ name, from: value })
      },
    ),
  )
})
