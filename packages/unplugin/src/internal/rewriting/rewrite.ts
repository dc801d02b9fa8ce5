import type { Node } from 'oxc-parser'
import { forms } from '../forms/forms.js'
import { movedRangesIn, type Replacement, type SourceRange } from './code.js'
import { type Edit, editor } from './edits.js'
import { revisedImports, unusedImports } from './imports.js'
import type { Note } from './notes.js'
import { locator } from './places.js'
import { Scope } from './scope.js'
import { type Language, languageOf, parse, type Script, scriptsIn } from './scripts.js'
import { Support } from './support.js'
import { leave, Unsafe, walk } from './syntax.js'
import { type Output, write } from './writer.js'

/** A file that does not match this has nothing to rewrite, and is not parsed. */
export const ourPackages: RegExp = /['"]@unions\/(core|helpers|pattern)['"]/

export interface Rewritten {
  /** Absent if nothing changed. */
  output: Output | undefined
  left: Note[]
}

/** A namespace or an enum can shadow an import with a name that is declared in another block. */
const isOpaque = ({ type }: Node): boolean =>
  type === 'TSModuleBlock' || type === 'TSEnumBody' || type === 'Decorator'

/** Ends the previous statement, if a `(` in the call's place would continue it. */
function semicolonBefore(call: Node, ancestors: Node[], code: string): Replacement[] {
  const at = ancestors.findIndex(
    ({ type, start }) => type === 'ExpressionStatement' && start === call.start,
  )
  const parent = ancestors[at - 1]
  const list =
    parent?.type === 'SwitchCase' ? parent.consequent : (parent as { body?: unknown })?.body
  const previous: Node | undefined = Array.isArray(list)
    ? list[list.indexOf(ancestors[at]) - 1]
    : undefined
  // Not just before the call, where it would come between the call and its comments.
  return previous && code[previous.end - 1] !== ';'
    ? [{ start: previous.end, end: previous.end, code: ';' }]
    : []
}

function rewriteScript(
  code: string,
  script: Script,
  prefix: string,
  note: (at: number, text: string) => void,
): Edit[] {
  const { program, comments } = parse(code, script)
  const scope = new Scope(program)
  const editsOf = editor(code, comments)
  const edits: Edit[] = []
  // Marks the characters that are copied as they were written, with any calls among them.
  const moved = new Uint8Array(code.length)
  const isMoved = ({ start }: SourceRange): boolean => moved[start] === 1
  const specifiersByPackage = new Map<string, Set<string>>()

  walk(program, (call, ancestors) => {
    if (call.type !== 'CallExpression') return
    const { from = '', name = '' } = scope.importOf(call.callee) ?? {}
    const form = forms[`${from} ${name}`]
    if (!form) return
    try {
      if (ancestors.some(isOpaque)) leave('it is in a namespace, an enum or a decorator')
      if (isMoved(call.callee)) leave('it is before a need in its statement')
      const support = new Support(code, scope, from, prefix)
      const replacements = [
        ...form(call, support, ancestors),
        ...semicolonBefore(call, ancestors, code),
      ]
      edits.push(...replacements.flatMap(editsOf))
      for (const { start, end } of movedRangesIn(replacements.map(({ code }) => code)))
        moved.fill(1, start, end)
      const earlier = specifiersByPackage.get(from) ?? []
      specifiersByPackage.set(from, new Set([...earlier, ...support.specifiers]))
    } catch (error) {
      if (!(error instanceof Unsafe)) throw error
      note(call.start, `left ${name} alone: ${error.message}`)
    }
  })
  if (edits.length === 0) return []

  // A component's markup and its other script see this script's imports.
  const outside = `${code.slice(0, script.start)} ${code.slice(script.end)}`
  const unused = unusedImports(program, scope, edits, isMoved).filter(
    (name) => !outside.includes(name),
  )
  return [...edits, ...revisedImports(program, specifiersByPackage, unused).flatMap(editsOf)]
}

/** Rewrites the calls in one file. */
export function rewrite(
  code: string,
  file: string,
  language: Language = languageOf(file),
): Rewritten {
  const left: Note[] = []
  if (!ourPackages.test(code)) return { output: undefined, left }
  const locate = locator(code)
  const note = (at: number, text: string): void => {
    const [line, column] = locate(at)
    left.push({ at: { line: line + 1, column }, text })
  }
  let prefix = '_unions'
  while (code.includes(prefix)) prefix += '_'

  try {
    const scripts = scriptsIn(code, file, language)
    // The scripts of a component end up in one module, so each has names of its own.
    const edits = scripts.flatMap((script, at) =>
      rewriteScript(code, script, `${prefix}${at || ''}_`, note),
    )
    return { output: edits.length > 0 ? write(code, file, edits) : undefined, left }
  } catch (error) {
    // The bundler's own parser is the one to judge the file. A `RangeError` is for one nested too deeply.
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error
    return {
      output: undefined,
      left: [{ text: `left alone: it could not be parsed: ${error.message}` }],
    }
  }
}
