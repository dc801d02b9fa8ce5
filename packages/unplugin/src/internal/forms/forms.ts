// Each function that the plugin compiles away, and how a call to it becomes code.
import type { CallExpression, Node } from 'oxc-parser'
import type { Replacement } from '../rewriting/code.js'
import type { Support } from '../rewriting/support.js'
import { compileChain } from './chain.js'
import type { TableForm } from './dispatch.js'
import { compileFits } from './fits.js'
import { compileSteps } from './steps/body.js'
import { compileTable } from './table.js'

/** Throws `Unsafe` for a call that must be left alone. `ancestors` are outermost first. */
export type CallForm = (call: CallExpression, support: Support, ancestors: Node[]) => Replacement[]

const table =
  (form: TableForm): CallForm =>
  (call, support) => [{ start: call.start, end: call.end, code: compileTable(form, call, support) }]

const when: TableForm = {
  parameters: ['value', 'key', 'table'],
  tag: (value) => `${value}?.type ?? ${value}?.tag`,
  givesData: false,
  lacksTag: (value, tag) => `${tag} == null && typeof (${value} ?? null) === "object"`,
  checked: (tag, check) => `${check}(${tag})`,
}

/** By package and name. */
export const forms: Record<string, CallForm> = {
  '@unions/core match': table({
    ...when,
    parameters: ['value', 'table'],
    tag: (value) => `${value}?.tag`,
    givesData: true,
  }),
  '@unions/helpers steps': compileSteps,
  '@unions/helpers when': table(when),
  '@unions/helpers fold': table({ ...when, parameters: ['value', 'key', 'table', 'otherwise'] }),
  '@unions/helpers matcher': table({ ...when, parameters: ['key', 'table'] }),
  '@unions/helpers whenValue': table({
    ...when,
    parameters: ['value', 'table'],
    tag: undefined,
    lacksTag: (value) => `${value} == null`,
    // `null` passes, and a function is refused as an object is.
    checked: (tag, check) =>
      `${tag} == null ? ${tag} : ${check}(typeof ${tag} === "function" ? null : ${tag})`,
  }),
  '@unions/pattern cases': compileChain,
  '@unions/pattern fits': compileFits,
}
