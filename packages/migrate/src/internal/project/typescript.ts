import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type TypeScript from 'typescript'
import { InputError } from '../input-error.js'
import { shownPath } from '../output/place.js'
import { foldersFrom } from './folders.js'

/**
 * The compiler, once `loadTypeScript` has run. Its enums differ between versions, so no other file
 * may import a value from `typescript`.
 */
export let ts: typeof TypeScript

/** Loads the project's own compiler if it can be used, or else ours, with a note that says why. */
export function loadTypeScript(configPath: string): { note?: string } {
  const version = supportedVersionFor(configPath)
  if (version && Number.parseInt(version, 10) < 7) {
    ts = createRequire(configPath)('typescript')
    return {}
  }
  ts = createRequire(import.meta.url)('typescript')
  const cause = version
    ? `TypeScript ${version} does not have the classic compiler API`
    : 'The project has no TypeScript installed'
  return { note: `${cause}, so this tool's own TypeScript ${ts.version} did the checking.` }
}

/** The TypeScript that a config gets, if any. In a monorepo each may get another. */
export function supportedVersionFor(configPath: string): string | undefined {
  const version = installedVersion(configPath)
  if (!version || Number.parseInt(version, 10) >= 5) return version
  throw new InputError(
    `${shownPath(configPath)} gets TypeScript ${version}, and @unions needs 5.0 or later: upgrade it in ${manifestWithTypeScript(dirname(configPath))}, or give --project a package that has a later one.`,
  )
}

function installedVersion(configPath: string): string | undefined {
  try {
    return createRequire(configPath)('typescript/package.json').version
  } catch {
    return undefined
  }
}

function manifestWithTypeScript(folder: string): string {
  const manifest = foldersFrom(folder)
    .map((each) => join(each, 'package.json'))
    .find((path) => existsSync(path) && /"typescript"\s*:/.test(readFileSync(path, 'utf8')))
  return manifest ? shownPath(manifest) : 'your package.json'
}
