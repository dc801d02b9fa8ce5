/** The blocks of a Markdown text that are in one language. */
export function blocksIn(text: string, language = 'ts') {
  const block = new RegExp(`^\`{3}${language}\\n(.*?)^\`{3}$`, 'gms')
  return [...text.matchAll(block)].map((found) => found[1] ?? '')
}

/** Turns `x // => y` and `x // throws 'text'` into assertions. */
export function withAssertions(block: string) {
  const checked = block
    .replace(
      /^(\s*)(?:console\.log\((.*)\)|(\S.*)) \/\/ => (.*)$/gm,
      '$1;assert.deepEqual<unknown>(plain($2$3), $4)',
    )
    .replace(
      /^(\s*)(\S.*) \/\/ throws (.*)$/gm,
      '$1;assert.throws(() => $2, (error) => String(error).includes($3))',
    )
  return `import assert from 'node:assert/strict'
// Groups have no prototype, which a literal cannot show.
const plain = (value: unknown): unknown => (value && Object.getPrototypeOf(value) === null ? { ...value } : value)
${checked}`
}
