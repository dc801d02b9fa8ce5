// The exact text of each suggestion. Every case is a new program for the compiler, so this is slow.
import { RuleTester } from '@typescript-eslint/rule-tester'
import unions from '@unions/eslint-plugin'
import { afterAll, describe, expect, it } from 'vitest'
import { project } from './project.js'

Object.assign(RuleTester, { afterAll, describe, it })

const { filename, languageOptions, compileErrors } = project()

/**
 * A case is written as a diff: a line that starts with `-` is only in the code, and one with `+` only
 * in the result of its one suggestion. The result must compile.
 */
function check(rule, [messageId, suggestionId], diffs, valid) {
  const invalid = Object.entries(diffs).map(([name, diff]) => {
    const [code, output] = [/^\+.*\r?\n/gm, /^-.*\r?\n/gm].map((other) =>
      diff.replace(other, '').replace(/^[-+]/gm, '').trimStart(),
    )
    const suggestions = [{ messageId: suggestionId, output }]
    return { name, filename, code, errors: [{ messageId, suggestions }] }
  })
  new RuleTester({ languageOptions }).run(`${rule}: ${messageId}`, unions.rules[rule], {
    valid: valid.map((code) => ({ filename, code })),
    invalid,
  })
  it.each(invalid)(`${rule}: $name: the result compiles`, ({ errors }) => {
    expect(compileErrors(errors[0].suggestions[0].output)).toEqual([])
  })
}

const doorTable = `
import { when } from '@unions/helpers'
import type { Door } from './door'
export const label = (door: Door) =>
  when(door, {
    open: () => 'O',
    shut: () => 'S', // Locked or not.
+    ajar: () => {
+      throw new Error('Not implemented: ajar')
+    },
  })
`

const doorChain = `
-import { cases, not } from '@unions/pattern'
+import { anything, cases, not } from '@unions/pattern'
export const both = (a: boolean, b: boolean) =>
  cases([a, b])
    .on([true, not(false)], () => 2)
    .on([true, false], () => 1) // Only the first.
+    .on([false, anything], () => {
+      throw new Error('Not implemented: [false, anything]')
+    })
    // Nothing else can come.
    .exhaustive()
`

/** The same code with double quotes, semicolons, tabs and Windows line endings. */
const restyled = (diff) =>
  diff
    .replaceAll("'", '"')
    .replace(/(from ".*"|new Error\(.*\))$/gm, '$1;')
    .replace(/(?<=^[-+]?(?: {2})*) {2}/gm, '\t')
    .replaceAll('\n', '\r\n')

check(
  'no-missing-case',
  ['handlers', 'addHandlers'],
  {
    'a table': doorTable,
    'a table in another style': restyled(doorTable),
    'methods, four spaces and no trailing comma': `
import { whenValue } from '@unions/helpers'
export const label = (flag: boolean) => {
    return whenValue(flag, {
-        true() { return 1 } // Yes.
+        true() { return 1 }, // Yes.
+        false() {
+            throw new Error('Not implemented: false')
+        }
    })
}
`,
    'keys in quotes, on one line': `
import { whenValue } from '@unions/helpers'
-export const arrow = (sort: 'up' | 'down') => whenValue(sort, { 'up': () => 1 })
+export const arrow = (sort: 'up' | 'down') => whenValue(sort, { 'up': () => 1, 'down': () => { throw new Error('Not implemented: down') } })
`,
    'an enum from a namespace': `
import { whenValue } from '@unions/helpers'
import * as doors from './door'
export const label = (far: doors.Far.Near) =>
-  whenValue(far, {})
+  whenValue(far, {
+    [doors.Far.Near]: () => {
+      throw new Error('Not implemented: Far.Near')
+    },
+  })
`,
    'none joins an import of several lines': `
import {
  match,
+  none,
  type Venum,
} from '@unions/core'
-export const read = (result?: Venum<{ ok: 1 }>) => match(result, { ok: () => 1 })
+export const read = (result?: Venum<{ ok: 1 }>) => match(result, { ok: () => 1, [none]: () => { throw new Error('Not implemented: [none]') } })
`,
    'none comes from a namespace': `
import * as helpers from '@unions/helpers'
-export const read = (value: 1 | null) => helpers.whenValue(value, { 1: () => 1 })
+export const read = (value: 1 | null) => helpers.whenValue(value, { 1: () => 1, [helpers.none]: () => { throw new Error('Not implemented: [none]') } })
`,
    'none gets an import of its own, and a name that is free': `
import { MaybeDoor } from './door' // Bound.
+import { none as none2 } from '@unions/helpers'
-export const read = (none: null) => MaybeDoor.when(none, { _: () => 1 })
+export const read = (none: null) => MaybeDoor.when(none, { _: () => 1, [none2]: () => { throw new Error('Not implemented: [none]') } })
`,
    'the rows of whenPair': `
import { whenPair } from '@unions/helpers'
export const next = (light: { type: 'on' | 'off' }, act: { type: 'push' | 'pull' }) =>
  whenPair(light, act, {
    on: {
      push: () => 1,
+      pull: () => {
+        throw new Error('Not implemented: on.pull')
+      },
    },
+    off: {
+      push: () => {
+        throw new Error('Not implemented: off.push')
+      },
+      pull: () => {
+        throw new Error('Not implemented: off.pull')
+      },
+    },
  })
`,
  },
  ["import { whenValue } from '@unions/helpers'\nwhenValue(1, { 1: () => 1 })"],
)

check(
  'no-missing-case',
  ['arms', 'addArms'],
  {
    'a chain': doorChain,
    'a chain in another style': restyled(doorChain),
    'several imports': `
-import { cases } from '@unions/pattern'
+import { anything, cases, typeOf } from '@unions/pattern'
export const read = (value: [string | null, boolean]) =>
  cases(value)
    .on([null, true], () => 1)
    .on([null, false], () => 0)
+    .on([typeOf('string'), anything], () => {
+      throw new Error('Not implemented: [typeOf(string), anything]')
+    })
    .exhaustive()
`,
  },
  [
    "import { anything, cases } from '@unions/pattern'\ncases(1).on(anything, () => 1).exhaustive()",
  ],
)

const start = "import { cases } from '@unions/pattern'\ndeclare const flag: boolean\n"

check(
  'no-unreachable-arm',
  ['unreachable', 'remove'],
  {
    'an arm of several lines': `${start}cases(flag)
  .on(true, () => 1) // Yes.
-  .on(true, () => {
-    return 2
-  })
  .otherwise(() => 0)
`,
    'an arm on one line with the others': `${start}-;(cases(flag).on(true, () => 1)).on(true, () => 2).otherwise(() => 0)
+;(cases(flag).on(true, () => 1)).otherwise(() => 0)
`,
    'an arm between a comment and the ending': `${start}cases(flag)
  .on(true, () => 1) // Yes.
-  .on(true, () => 2).otherwise(() => 0)
+  .otherwise(() => 0)
`,
  },
  [`${start}cases(flag).on(true, () => flag, () => 1).on(true, () => 2)`],
)

check(
  'no-unfinished-chain',
  ['unfinished', 'end'],
  {
    'a chain that has every case': `${start}cases(flag)
  .on(true, () => 1)
-  .on(false, () => 0);
+  .on(false, () => 0)
+  .exhaustive();
`,
  },
  [`${start}export const stored = cases(flag).on(true, () => 1)`],
)

check(
  'no-unfinished-chain',
  ['uncalled', 'call'],
  {
    'exhaustive is not called': `${start}-cases(flag).on(true, () => 1).on(false, () => 0).exhaustive
+cases(flag).on(true, () => 1).on(false, () => 0).exhaustive()
`,
  },
  [],
)

new RuleTester({ languageOptions }).run(
  'no-unfinished-chain',
  unions.rules['no-unfinished-chain'],
  {
    valid: [],
    invalid: [
      {
        name: 'a chain that lacks a case may also end in a fallback',
        filename,
        code: `${start}cases(flag).on(true, () => 1)`,
        errors: [
          {
            messageId: 'unfinished',
            suggestions: ['.exhaustive()', '.otherwise(() => {})'].map((ending) => ({
              messageId: 'end',
              output: `${start}cases(flag).on(true, () => 1)${ending}`,
            })),
          },
        ],
      },
    ],
  },
)
