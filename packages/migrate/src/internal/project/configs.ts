import { existsSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import type { Diagnostic, ParsedCommandLine } from 'typescript'
import { InputError } from '../input-error.js'
import { shownPath } from '../output/place.js'
import { foldersFrom } from './folders.js'
import { supportedVersionFor, ts } from './typescript.js'

/** The `tsconfig.json` that `--project` names, as a file or a folder, or else the nearest one. */
export function findConfig(given: string | undefined): string {
  if (given !== undefined) {
    const isFolder = statSync(given, { throwIfNoEntry: false })?.isDirectory()
    const path = isFolder ? join(given, 'tsconfig.json') : given
    if (existsSync(path)) return join(realpathSync(dirname(path)), basename(path))
    throw new InputError(`${path} does not exist: give --project the path of a tsconfig.json.`)
  }
  const nearest = foldersFrom('.')
    .map((folder) => join(folder, 'tsconfig.json'))
    .find(existsSync)
  if (nearest) return nearest
  throw new InputError(
    'There is no tsconfig.json in this folder or above it: run this in your project, or name one with --project.',
  )
}

/** A config and all that it references, each after those that it depends on. */
export function readConfigs(path: string, isOwnCompiler: boolean): ParsedCommandLine[] {
  const seen = new Set<string>()
  const read = (each: string): ParsedCommandLine[] => {
    if (seen.has(resolve(each))) return []
    seen.add(resolve(each))
    const config = parseConfig(each, isOwnCompiler)
    supportedVersionFor(resolve(each))
    const referenced = (config.projectReferences ?? []).map(ts.resolveProjectReferencePath)
    return [...referenced.flatMap(read), config]
  }
  const configs = read(path).filter(({ fileNames }) => fileNames.length > 0)
  if (configs.length > 0) return configs
  throw new InputError(
    `${shownPath(path)} includes no files: correct its "include", or name another with --project.`,
  )
}

const noInputCodes = [18002, 18003]
const unknownOptionCodes = [5023, 5025]

function parseConfig(path: string, isOwnCompiler: boolean): ParsedCommandLine {
  const refuse = ({ file, messageText }: Diagnostic): never => {
    const message = ts.flattenDiagnosticMessageText(messageText, ' ').replace(/\.$/, '')
    throw new InputError(
      `${shownPath(file?.fileName ?? path)} is broken: ${message}. Fix it, and run this again.`,
    )
  }
  const config = ts.getParsedCommandLineOfConfigFile(path, undefined, {
    ...ts.sys,
    readFile: isOwnCompiler ? readWithKnownEditions : ts.sys.readFile,
    onUnRecoverableConfigFileDiagnostic: refuse,
  }) as ParsedCommandLine
  // A newer compiler than ours may have options that ours does not know.
  const harmless = [...noInputCodes, ...(isOwnCompiler ? unknownOptionCodes : [])]
  const fault = ts.getConfigFileParsingDiagnostics(config).find((it) => !harmless.includes(it.code))
  return fault ? refuse(fault) : config
}

/** A `target` or a `lib` that is newer than our compiler is read as `esnext`. */
function readWithKnownEditions(path: string): string | undefined {
  return ts.sys
    .readFile(path)
    ?.replace(/"(target|lib)"\s*:\s*("[^"]*"|\[[^\]]*\])/g, (option) =>
      option.replace(/"es(20\d\d)[\w.]*"/gi, (name, year) =>
        `ES${year}` in ts.ScriptTarget ? name : '"esnext"',
      ),
    )
}
