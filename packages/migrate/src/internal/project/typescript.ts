import { createRequire } from 'node:module'
import type TypeScript from 'typescript'
import { InputError } from '../input-error.js'

/**
 * The compiler, once `loadTypeScript` has run. Its enums differ between versions, so no other file
 * may import a value from `typescript`.
 */
export let ts: typeof TypeScript

/** Loads the project's own compiler if it can be used, or else ours, with a note that says why. */
export function loadTypeScript(configPath: string): { note?: string } {
  const requireFromProject = createRequire(configPath)
  const version = installedVersion(requireFromProject)
  const major = Number.parseInt(version ?? '', 10)
  if (major < 5)
    throw new InputError(`@unions needs TypeScript 5.0 or later: upgrade from ${version} first.`)
  if (major < 7) {
    ts = requireFromProject('typescript')
    return {}
  }
  ts = createRequire(import.meta.url)('typescript')
  const cause = version
    ? `TypeScript ${version} does not have the classic compiler API`
    : 'The project has no TypeScript installed'
  return { note: `${cause}, so this tool's own TypeScript ${ts.version} did the checking.` }
}

function installedVersion(require: NodeJS.Require): string | undefined {
  try {
    return require('typescript/package.json').version
  } catch {
    return undefined
  }
}
