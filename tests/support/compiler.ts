import ts from 'typescript'
import { fromRoot } from './paths.js'

const options: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.es2022.d.ts'],
  types: [],
}

const file = fromRoot('tests/in-memory.ts')
let text = ''
let version = 0

// One service for every snippet, so that the standard library is parsed once.
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => (name === file ? String(version) : '0'),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
})

/** Loads a snippet, and returns where its `‸` caret was. */
function open(source: string) {
  text = source.replace('‸', '')
  version++
  return source.indexOf('‸')
}

/** The compiler's messages for a snippet, each with all its lines of detail. */
export function errorsOf(source: string) {
  open(source)
  return [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)].map(
    (error) => ts.flattenDiagnosticMessageText(error.messageText, '\n'),
  )
}

/** What an editor offers at the caret. */
export function completionsAt(source: string) {
  const found = service.getCompletionsAtPosition(file, open(source), {})
  return (found?.entries ?? []).map((entry) => entry.name).sort()
}

/** What an editor shows on hovering at the caret, on one line. */
export function hoverAt(source: string) {
  const info = service.getQuickInfoAtPosition(file, open(source))
  return ts.displayPartsToString(info?.displayParts).replace(/\s+/g, ' ')
}

/** The program for a snippet, once it is checked. It must compile. */
function checked(source: string) {
  const errors = errorsOf(source)
  if (errors.length > 0) throw new Error(errors.join('\n'))
  return service.getProgram()
}

/** The type instantiations that checking a snippet takes. */
export const instantiationsOf = (source: string) => checked(source).getInstantiationCount()

/** The symbols that the compiler then holds, which is most of its memory. */
export const symbolsOf = (source: string) => checked(source).getSymbolCount()
