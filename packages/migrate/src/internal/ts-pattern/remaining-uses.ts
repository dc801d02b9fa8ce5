import { realpathSync } from 'node:fs'
import type { FileChange } from '../output/changes.js'
import { shownPath } from '../output/place.js'
import { isInstalled, type Project } from '../project/project.js'
import { ts } from '../project/typescript.js'

const extensions = [
  'ts',
  'tsx',
  'mts',
  'cts',
  'js',
  'jsx',
  'mjs',
  'cjs',
  'vue',
  'svelte',
  'astro',
  'mdx',
]
const importOfTsPattern = /\b(from|import|require|mock)\s*\(?\s*['"`]ts-pattern['"`/]/

/** Whether ts-pattern can be uninstalled. Files that the compiler does not see count too. */
export function uninstallAdvice({ folder, subprojects }: Project, changes: FileChange[]): string {
  const built = subprojects.flatMap(({ options }) => options.outDir ?? [])
  const paths = [
    ...ts.sys.readDirectory(
      folder,
      extensions.map((each) => `.${each}`),
      built,
      ['**/*'],
    ),
    ...subprojects.flatMap(({ files }) => [...files.keys()]),
  ]
  const changed = new Map(changes.map(({ path, after }) => [path, after]))
  const users = [...new Set(paths.map((path) => realpathSync(path)))]
    .filter((path) => !isInstalled(path))
    .filter((path) => importOfTsPattern.test(changed.get(path) ?? ts.sys.readFile(path) ?? ''))
    .map(shownPath)
  if (users.length === 0)
    return `Nothing in ${folder === realpathSync('.') ? 'this folder' : shownPath(folder)} imports ts-pattern after this, so it can be uninstalled.`
  const more = users.length > 10 ? [`and ${users.length - 10} more`] : []
  return [
    'ts-pattern cannot be uninstalled yet. These import it:',
    ...users.slice(0, 10),
    ...more,
  ].join('\n  ')
}
