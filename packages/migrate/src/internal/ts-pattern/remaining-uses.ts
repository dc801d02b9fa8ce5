import { realpathSync } from 'node:fs'
import type { FileChange } from '../output/changes.js'
import { shownPath } from '../output/place.js'
import { isWithin } from '../project/folders.js'
import type { Project } from '../project/project.js'
import { importsTsPattern, type TextFile } from './outside-files.js'

/** Whether ts-pattern can be uninstalled. Files that the compiler does not see count too. */
export function uninstallAdvice(
  { folder, sources }: Project,
  outside: TextFile[],
  changes: FileChange[],
): string {
  const changed = new Map(changes.map(({ path, after }) => [path, after]))
  const own = sources.map(({ file }) => {
    const path = realpathSync(file.fileName)
    return { path, text: changed.get(path) ?? file.text }
  })
  const users = [
    ...own.filter(importsTsPattern),
    ...outside.filter(({ path }) => isWithin(folder, path)),
  ]
    .map(({ path }) => shownPath(path))
    .sort()
  if (users.length === 0)
    return `Nothing in ${folder === realpathSync('.') ? 'this folder' : shownPath(folder)} imports ts-pattern after this, so it can be uninstalled.`
  const more = users.length > 10 ? [`and ${users.length - 10} more`] : []
  return [
    'ts-pattern cannot be uninstalled yet. These import it:',
    ...users.slice(0, 10),
    ...more,
  ].join('\n  ')
}
