// An excluded test, or another package of a monorepo, can break without the compiler seeing it.
import { spawnSync } from 'node:child_process'
import { existsSync, realpathSync } from 'node:fs'
import { resolve } from 'node:path'
import { isInstalled, isWithin } from '../project/folders.js'
import type { Project } from '../project/project.js'
import { ts } from '../project/typescript.js'

export interface TextFile {
  path: string
  text: string
}

const codeFile = /\.([cm]?[jt]s|[jt]sx|vue|svelte|astro|mdx)$/

export function importsTsPattern({ text }: { text: string }): boolean {
  return /\b(from|import|require|mock)\s*\(?\s*['"`]ts-pattern['"`/]/.test(text)
}

/** The code in or around the project that is not among its sources. */
export function outsideFiles(project: Project): TextFile[] {
  const inside = new Set(project.sources.map(({ file }) => realpathSync(file.fileName)))
  const paths = (repositoryFiles(project) ?? folderFiles(project))
    .filter((path) => codeFile.test(path) && existsSync(path))
    .map((path) => realpathSync(path))
  return [...new Set(paths)]
    .filter((path) => !inside.has(path) && !isInstalled(path))
    .map((path) => ({ path, text: ts.sys.readFile(path) ?? '' }))
}

/** Git knows where the monorepo ends, and which files are only built. */
function repositoryFiles({ folder }: Project): string[] | undefined {
  const { status, stdout } = spawnSync(
    'git',
    ['ls-files', '-z', '--cached', '--others', '--exclude-standard', ':/'],
    { cwd: folder, encoding: 'utf8', maxBuffer: Number.POSITIVE_INFINITY },
  )
  const names = status === 0 ? stdout.split('\0').filter((name) => name) : []
  const paths = names.map((name) => resolve(folder, name))
  return paths.some((path) => isWithin(folder, path)) ? paths : undefined
}

function folderFiles({ folder, subprojects }: Project): string[] {
  const built = subprojects.flatMap(({ options }) => options.outDir ?? [])
  return ts.sys.readDirectory(folder, undefined, built, ['**/*'])
}
