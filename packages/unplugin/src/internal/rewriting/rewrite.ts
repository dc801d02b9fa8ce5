import type { Node } from 'oxc-parser'
import { formOf } from '../forms/forms.js'
import type { Replacement } from './code.js'
import type { Note } from './notes.js'
import { Scope } from './scope.js'
import { type Language, languageOf, parse, type Script, scriptsIn } from './scripts.js'
import { Support } from './support.js'
import { leave, Unsafe, walk } from './syntax.js'
import { locator, type Output, write } from './writer.js'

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

/** Whether a `(` in the call's place could join it to a previous line that has no semicolon. */
function opensStatement(call: Node, ancestors: Node[]): boolean {
  const at = ancestors.findIndex(
    ({ type, start }) => type === 'ExpressionStatement' && start === call.start,
  )
  return /^(Program|BlockStatement|StaticBlock|SwitchCase)$/.test(ancestors[at - 1]?.type ?? '')
}

function rewriteScript(
  code: string,
  file: string,
  script: Script,
  prefix: string,
  note: (at: number, text: string) => void,
): { replacements: Replacement[]; insertion: [offset: number, text: string] } {
  const program = parse(code, script)
  const support = new Support(new Scope(program), file, prefix)
  const replacements: Replacement[] = []

  walk(program, (call, ancestors) => {
    if (call.type !== 'CallExpression') return
    const { from = '', name = '' } = support.scope.importOf(call.callee) ?? {}
    const form = formOf(from, name)
    if (!form) return
    try {
      if (ancestors.some(isOpaque)) leave('it is in a namespace, an enum or a decorator')
      const replacement = form(call, ancestors, support)
      replacements.push({
        ...replacement,
        code: [opensStatement(call, ancestors) ? ';' : '', replacement.code],
      })
    } catch (error) {
      if (!(error instanceof Unsafe)) throw error
      note(call.start, `left ${name} alone: ${error.message}`)
    }
  })
  const { end } = program.body.find(({ type }) => type === 'ImportDeclaration') ?? script
  return { replacements, insertion: [end, replacements.length > 0 ? support.declarations() : ''] }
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
    const results = scripts.map((script, at) =>
      rewriteScript(code, file, script, `${prefix}${at || ''}_`, note),
    )
    const replacements = results.flatMap((result) => result.replacements)
    const insertions = results.map((result) => result.insertion)
    return {
      output: replacements.length > 0 ? write(code, file, replacements, insertions) : undefined,
      left,
    }
  } catch (error) {
    // The bundler's own parser is the one to judge the file. A `RangeError` is for one nested too deeply.
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error
    return {
      output: undefined,
      left: [{ text: `left alone: it could not be parsed: ${error.message}` }],
    }
  }
}
