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

/** A comment is matched too, so that a script inside it is passed over. */
const scriptElement = /<!--.*?-->|(<script(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?>)(.*?)<\/script\s*>/gs

export function scriptsIn(code: string, file: string, language: Language): Script[] {
  // A component that a loader has compiled, or turned into text, is a script like any other.
  const isComponent = /\.(vue|svelte)$/.test(file) && !/^\s*(import|export|module\.)/.test(code)
  const elements = isComponent ? [...code.matchAll(scriptElement)] : []
  const scripts = elements.flatMap(({ index, 1: tag, 2: content = '' }) => {
    if (!tag) return []
    const start = index + tag.length
    const lang = /\slang=["']?(\w+)/.exec(tag)?.[1]
    return { start, end: start + content.length, language: languageOf(`.${lang}`) }
  })
  return scripts.length > 0 ? scripts : [{ start: 0, end: code.length, language }]
}

/** The script's tree and comments, with positions in the whole file. Throws if it cannot be parsed. */
export function parse(code: string, { start, end, language }: Script): ParseResult {
  const text = (start > 0 ? ' '.repeat(start) : '') + code.slice(start, end)
  const options = { lang: language, sourceType: 'module', preserveParens: false } as const
  const parsed = parseSync(`script.${language}`, text, options)
  if (parsed.errors[0]) throw new SyntaxError(parsed.errors[0].message)
  return parsed
}
