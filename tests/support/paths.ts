import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

/** An absolute path, from one relative to the repository. */
export const fromRoot = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url))

/** The packages that end up in a user's bundle. */
export const runtimePackages = ['core', 'guards', 'array', 'helpers', 'pattern']
/** Those that an install from git gives. */
export const gitPackages = [...runtimePackages, 'unplugin']
/** Those that can be imported: all but the command. */
export const importablePackages = [...gitPackages, 'eslint-plugin']
export const allPackages = [...importablePackages, 'migrate']

/** The text of a file in the repository. */
export const read = (path: string) => readFileSync(fromRoot(path), 'utf8')
