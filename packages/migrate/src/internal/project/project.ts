import { existsSync, realpathSync } from 'node:fs'
import { dirname } from 'node:path'
import type { Program, SourceFile } from 'typescript'
import { InputError } from '../input-error.js'
import { shownPath } from '../output/place.js'
import { tracksAbsence } from '../syntax/types.js'
import { compilersFor } from './compiler.js'
import { findConfig, readConfigs } from './configs.js'
import { isInstalled, isWithin } from './folders.js'
import { freePrograms } from './memory.js'
import { Subproject } from './subproject.js'
import { loadTypeScript } from './typescript.js'

/** A file of the project's own, with the first subproject that holds it. */
export interface Source {
  file: SourceFile
  subproject: Subproject
  /** Whether it is under the paths that were asked for. */
  isSelected: boolean
}

export interface Project {
  folder: string
  subprojects: Subproject[]
  sources: Source[]
  /** Whether a file that is no source is under the paths that were asked for, or else in the folder. */
  selects(path: string): boolean
  /** What the report should say about how the project was checked. */
  notes: string[]
}

const looseNulls =
  'strictNullChecks is off, so the types do not show where a value may be null or undefined. Review the diff with that in mind.'

export function loadProject(givenConfig: string | undefined, paths: string[]): Project {
  const configPath = findConfig(givenConfig)
  const folder = dirname(configPath)
  const selected = paths.map(realPathOf)
  const { note } = loadTypeScript(configPath)

  const notes = new Set(note ? [note] : [])
  const subprojects: Subproject[] = []
  const sources = new Map<string, Source>()
  for (const compile of compilersFor(readConfigs(configPath, note !== undefined))) {
    freePrograms(subprojects)
    const subproject = new Subproject(compile)
    subprojects.push(subproject)
    if (!tracksAbsence(subproject.checker)) notes.add(looseNulls)
    for (const file of ownFiles(subproject.original, folder)) {
      const path = realpathSync(file.fileName)
      if (sources.has(path) || isInstalled(path)) continue
      const isSelected = paths.length === 0 || selected.some((each) => isWithin(each, path))
      sources.set(path, { file, subproject, isSelected })
    }
  }

  const empty = selected.find((each) => ![...sources.keys()].some((path) => isWithin(each, path)))
  if (empty !== undefined)
    throw new InputError(
      `${shownPath(empty)} has no source file of ${shownPath(configPath)}: give a path inside that project, or name another with --project.`,
    )
  const selects = (path: string): boolean =>
    (paths.length > 0 ? selected : [folder]).some((each) => isWithin(each, path))
  return { folder, subprojects, selects, sources: [...sources.values()], notes: [...notes] }
}

function realPathOf(path: string): string {
  if (existsSync(path)) return realpathSync(path)
  throw new InputError(`${path} does not exist: give a file or a folder of your project.`)
}

/** A file that is only imported from outside the folder is another project's, which is not checked. */
function ownFiles(program: Program, folder: string): SourceFile[] {
  const listed = new Set(program.getRootFileNames().map((name) => program.getSourceFile(name)))
  return program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !file.fileName.endsWith('.json'))
    .filter((file) => listed.has(file) || isWithin(folder, file.fileName))
}
