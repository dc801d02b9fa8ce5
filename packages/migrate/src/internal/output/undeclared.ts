// In a monorepo, an import may resolve through another package's install, and fail once it is deployed.
import { dirname } from 'node:path'
import { ts } from '../project/typescript.js'
import type { FileChange } from './changes.js'
import { shownPath } from './place.js'

function isDeclared(name: string, manifest: string): boolean {
  const { config = {} } = ts.readConfigFile(manifest, ts.sys.readFile)
  return [config.dependencies, config.devDependencies, config.peerDependencies].some(
    (list) => list?.[name],
  )
}

/** The paragraph that names each `package.json` which lacks a package that its files now import. */
export function undeclaredPackages(changes: FileChange[]): string[] {
  const needs = new Map<string, Set<string>>()
  for (const { path, after } of changes) {
    const manifest = ts.findConfigFile(dirname(path), ts.sys.fileExists, 'package.json')
    const imported = ts.preProcessFile(after).importedFiles.map(({ fileName }) => fileName)
    const ours = imported.filter((name) => name.startsWith('@unions/'))
    if (manifest) needs.set(manifest, new Set([...(needs.get(manifest) ?? []), ...ours]))
  }
  const lines = [...needs].flatMap(([manifest, names]) => {
    const lacked = [...names].filter((name) => !isDeclared(name, manifest)).sort()
    return lacked.length > 0 ? `${shownPath(manifest)}: ${lacked.join(' ')}` : []
  })
  return lines.length > 0
    ? [['These must now declare the packages that they import:', ...lines.sort()].join('\n  ')]
    : []
}
