/**
 * Names the handler for a value that has no tag: `null`, `undefined`, or a member whose tag is
 * absent, `undefined` or `null`. The handler gets the whole value. It is a symbol, so no string
 * from the wire can reach that handler, and it is the same in every copy of this package.
 *
 * @example
 * ```ts
 * const results = [venum('ok', 1), venum('err', 'late')]
 * match(results.at(2), { ok: String, err: String, [none]: () => 'nothing' }) // => 'nothing'
 * ```
 */
export const none: unique symbol = /* @__PURE__ */ Symbol.for('unions.none')
