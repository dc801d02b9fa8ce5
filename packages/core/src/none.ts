/**
 * The name of the handler for a value that has no tag. Write it in brackets: `[none]: () => …`.
 *
 * That handler gets `null`, `undefined`, and any object whose tag is absent, `undefined` or `null`.
 * The name is a symbol, so that no string in your data can select the handler.
 *
 * `@unions/helpers` and `@unions/array` export it too. It is the same symbol in every copy of these
 * packages.
 *
 * @example
 * ```ts
 * import { match, none, venum } from '@unions/core'
 *
 * const results = [venum('ok', 1), venum('err', 'late')]
 * match(results.at(2), { ok: String, err: String, [none]: () => 'nothing' }) // => 'nothing'
 * ```
 */
export const none: unique symbol = /* @__PURE__ */ Symbol.for('unions.none')
