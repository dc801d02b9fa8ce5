// Finds the code in a file, and parses it.
import { type ParseResult, parseSync } from 'oxc-parser'

export type Language = 'js' | 'jsx' | 'ts' | 'tsx'

/** The whole of a script file, or one `<script>` of a component. */
export interface Script {
  start: number
  end: number
  language: Language
}

/** JSX is allowed wherever it can be: in a `.ts` file, `<T>x` is a cast. */
export function languageOf(name: string): Language {
  if (/\.[cm]?ts$/.test(name)) return 'ts'
  return name.endsWith('.tsx') ? 'tsx' : 'jsx'
}

const attributes = String.raw`(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?`
const scriptOrStyle = String.raw`<!--.*?-->|<svelte:options${attributes}/?>|(?<tag><(?<name>script|style)${attributes}>)(?<content>.*?)</\k<name>\s*>`
const customBlock = String.raw`^<(?<custom>(?!template\b)[\w-]+)${attributes}>.*?</\k<custom>\s*>`

/**
 * The blocks before and after a component's markup. A `<script>` that is inside the markup, as for
 * JSON-LD or in a `<textarea>`, has some of it on both sides.
 */
function outerBlocks(code: string, file: string): RegExpExecArray[] {
  const block = file.endsWith('.vue') ? `${scriptOrStyle}|${customBlock}` : scriptOrStyle
  const blocks = [...code.matchAll(new RegExp(block, 'gms'))]
  const ends = [0, ...blocks.map(({ index, 0: text }) => index + text.length)]
  const hasMarkupBefore = ends.map((end, at) => code.slice(end, blocks[at]?.index).trim() !== '')
  const [first, last] = [hasMarkupBefore.indexOf(true), hasMarkupBefore.lastIndexOf(true)]
  return blocks.filter((_, at) => at < first || at >= last)
}

export function scriptsIn(code: string, file: string, language: Language): Script[] {
  // A component that a loader has compiled, or turned into text, is a script like any other.
  const isComponent =
    /\.(vue|svelte)$/.test(file) &&
    !/^\s*(import|export|module\.)/.test(code) &&
    code.includes('<script')
  if (!isComponent) return [{ start: 0, end: code.length, language }]
  return outerBlocks(code, file).flatMap(({ index, groups }) => {
    const { name, tag = '', content = '' } = groups as Record<string, string>
    if (name !== 'script') return []
    const start = index + tag.length
    const lang = /\slang=["']?(\w+)/.exec(tag)?.[1]
    return { start, end: start + content.length, language: languageOf(`.${lang}`) }
  })
}

/** The script's tree and comments, with positions in the whole file. Throws if it cannot be parsed. */
export function parse(code: string, { start, end, language }: Script): ParseResult {
  const text = (start > 0 ? ' '.repeat(start) : '') + code.slice(start, end)
  const options = { lang: language, sourceType: 'module', preserveParens: false } as const
  const parsed = parseSync(`script.${language}`, text, options)
  if (parsed.errors[0]) throw new SyntaxError(parsed.errors[0].message)
  return parsed
}
