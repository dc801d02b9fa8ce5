import { dirname, relative, resolve, sep } from 'node:path'

/** A folder and each one above it, nearest first. */
export function foldersFrom(start: string): string[] {
  const folder = resolve(start)
  return folder === dirname(folder) ? [folder] : [folder, ...foldersFrom(dirname(folder))]
}

export function isInstalled(path: string): boolean {
  return path.split(/[\\/]/).includes('node_modules')
}

export function isWithin(folder: string, path: string): boolean {
  return relative(folder, path).split(sep)[0] !== '..'
}
