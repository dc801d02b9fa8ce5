// Compiles each TypeScript example with Twoslash, which shows its types on hover.
import { readdirSync, readFileSync } from 'node:fs'
import { transformerTwoslash } from '@shikijs/vitepress-twoslash'
import ts from 'typescript'
import type { MarkdownRenderer } from 'vitepress'
import { root } from './pages.js'
import { compilers, resultAt } from './results.js'

/** Each way to call a function or method, as the reference lists them: `when(value, handlers)`. */
const callForms = readdirSync(`${root}docs/reference`, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.md'))
  .map((file) => readFileSync(`${root}docs/reference/${file}`, 'utf8'))
  .flatMap((page) => page.match(/(?<=^```js\n)[^`]+/gm) ?? [])
  .flatMap((block) => block.trim().split('\n'))

const formsOf = (name: string): string[] =>
  callForms.filter((form) => form.split(/[<(]/)[0] === name)

/**
 * The library's generic signatures run to dozens of lines. So an import, a method of a chain or `need`
 * shows its call forms, or else only its name. Every other type is shown in full.
 */
function shortened(text: string, name: string): string {
  if (/^\(\w+\) ChainMethods</.test(text)) return formsOf(`.${name}`).join('\n')
  const isGenericImport = text.startsWith('(alias)') && text.includes(`${name}<`)
  if (!isGenericImport && !/^\(parameter\) need: Need\b/.test(text)) return text
  if (/^\(alias\) (type|interface) /.test(text)) return `type ${name}`
  const forms = formsOf(name)
  return (forms.length > 0 ? forms : [name]).map((form) => `function ${form}`).join('\n')
}

/** Results whose types are machinery, and what to say in their place. */
const plainResults: [RegExp, string][] = [
  [/^(Start|Cases)</, 'a chain'],
  [/^Matcher</, 'a pattern'],
  [/'\(oneOf\)'/, 'a handler for each tag'],
]

/** A shortened signature has lost its result, so a call says what it returns there. */
function withResult(forms: string, position: number): string {
  const result = resultAt(`${root}tests/index.ts`, position)
  if (!result) return forms
  if (result.isDelegated) return `${forms}\n// With yield*, this call gives:\n${result.type}`
  const [, plain] = plainResults.find(([machinery]) => machinery.test(result.type)) ?? []
  return `${forms}\n// This call returns${plain ? ` ${plain}` : `:\n${result.type}`}`
}

/** A handler's type is joined with `object` for the compiler's sake, which says nothing to a reader. */
const withoutObject = (text: string): string => text.replace(/: \((\(.*)\) & object$/s, ': $1')

/** A comment that quotes an error also hides it. `tests/docs` checks that there is no other. */
const withErrorShown = (code: string): string =>
  code.replace(/^ *\/\/ @ts-expect-error: .*$/m, '// @noErrorValidation')

/** Twoslash takes only the blocks that are marked for it, but a mark would be noise in the Markdown. */
export function markExamples(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('mark-examples', ({ tokens }) => {
    for (const token of tokens) {
      if (token.info !== 'ts') continue
      token.info = 'ts twoslash'
      token.content = withErrorShown(token.content)
    }
  })
}

export const hovers = transformerTwoslash({
  throws: true,
  twoslashOptions: {
    // The examples import what the tests have installed.
    vfsRoot: `${root}tests`,
    cache: compilers,
    compilerOptions: {
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      lib: ['lib.es2022.d.ts'],
      types: ['node'],
    },
    filterNode(node) {
      if (node.type === 'hover') {
        const text = shortened(node.text, node.target)
        node.text = text === node.text ? withoutObject(text) : withResult(text, node.start)
        // The reference has the parameters, examples and sections, which would crowd a hover.
        delete node.tags
        node.docs &&= node.docs.replace(/\n## .*/s, '')
      }
      return true
    },
  },
})
