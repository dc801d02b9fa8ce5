import type {
  CompilerHost,
  DocumentRegistry,
  JSDocParsingMode,
  ParsedCommandLine,
  Program,
  SourceFile,
} from 'typescript'
import { ts } from './typescript.js'

/** Makes a program of one config, with some files' text replaced in memory. */
export type Compile = (changed: ReadonlyMap<string, string>) => Program

/** The compilers of several configs, which parse a file that they share only once. */
export function compilersFor(configs: ParsedCommandLine[]): Compile[] {
  const registry = ts.createDocumentRegistry(ts.sys.useCaseSensitiveFileNames, '', docComments())
  return configs.map((config) => compilerFor(config, registry))
}

/** As in `tsc`, a doc comment is parsed only if it can cause an error. Before 5.3, all are. */
function docComments(): JSDocParsingMode {
  return ts.JSDocParsingMode?.ParseForTypeErrors
}

function compilerFor(config: ParsedCommandLine, registry: DocumentRegistry): Compile {
  // `noCheck` would hide every error.
  const options = { ...config.options, noCheck: false }
  const base = ts.createCompilerHost(options)
  const resolutions = ts.createModuleResolutionCache(
    base.getCurrentDirectory(),
    base.getCanonicalFileName,
    options,
  )
  const unchanged = new Map<string, SourceFile>()

  const readUnchanged: CompilerHost['getSourceFile'] = (name, parsing) => {
    const known = unchanged.get(name)
    if (known) return known
    const text = base.readFile(name)
    if (text === undefined) return undefined
    const snapshot = ts.ScriptSnapshot.fromString(text)
    const file = registry.acquireDocument(name, options, snapshot, '', undefined, parsing)
    unchanged.set(name, file)
    return file
  }

  return (changed) => {
    const host: CompilerHost & { useSourceOfProjectReferenceRedirect(): boolean } = {
      ...base,
      jsDocParsingMode: docComments(),
      // As an editor does: a referenced project need not be built, and a change to it is seen.
      useSourceOfProjectReferenceRedirect: () => true,
      getSourceFile(name, parsing) {
        const text = changed.get(name)
        return text === undefined
          ? readUnchanged(name, parsing)
          : ts.createSourceFile(name, text, parsing, true)
      },
      getModuleResolutionCache: () => resolutions,
      resolveModuleNameLiterals: (literals, from, reference, ownOptions, file) =>
        literals.map((literal) => {
          const used = reference?.commandLine.options ?? ownOptions
          const mode = ts.getModeForUsageLocation(file, literal, used)
          return ts.resolveModuleName(literal.text, from, used, host, resolutions, reference, mode)
        }),
    }
    const { fileNames: rootNames, projectReferences = [] } = config
    return ts.createProgram({ rootNames, options, projectReferences, host })
  }
}
