import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { join, relative, resolve, sep } from 'node:path'
import { formatPatch, structuredPatch } from 'diff'
import type { SourceFile } from 'typescript'
import { InputError } from '../input-error.js'
import { foldersFrom, isWithin } from '../project/folders.js'
import { shownPath } from './place.js'

/** A file's whole content, before and after. */
export interface FileChange {
  path: string
  before: string
  after: string
}

const byteOrderMark = '\uFEFF'

/** The compiler drops a byte order mark when it reads a file, so it is put back here. */
export function changeOf(file: SourceFile, text: string): FileChange {
  const path = realpathSync(file.fileName)
  const mark = readFileSync(path, 'utf8').startsWith(byteOrderMark) ? byteOrderMark : ''
  return { path, before: mark + file.text, after: mark + text }
}

/** False if the file is not UTF-8, or has changed since it was read. */
export function isOnDisk({ path, before }: FileChange): boolean {
  return readFileSync(path).equals(Buffer.from(before))
}

/** A rename would replace such a file all the same. */
export function isReadOnly(path: string): boolean {
  return (statSync(path).mode & 0o222) === 0
}

export function diffOf(changes: FileChange[]): string {
  const root = rootFor(changes)
  const patches = changes.map(({ path, before, after }) => {
    const name = relative(root, path).replaceAll(sep, '/')
    return formatPatch({
      ...structuredPatch(`a/${name}`, `b/${name}`, before, after, '', '', { context: 3 }),
      oldHeader: undefined,
      newHeader: undefined,
      isGit: true,
    })
  })
  return patches.join('')
}

/**
 * Where to run `git apply`: in the repository's root, or else the nearest folder that holds every file.
 * Anywhere below that, it skips the files outside its folder, and still succeeds.
 */
export function rootFor(changes: FileChange[]): string {
  const holdingAll = foldersFrom('.').filter((each) =>
    changes.every(({ path }) => isWithin(each, path)),
  )
  return holdingAll.find((each) => existsSync(join(each, '.git'))) ?? holdingAll[0] ?? resolve()
}

/**
 * Each file is written beside the old one and then renamed, so none is ever half written. If one
 * fails, those before it are put back, as a pattern may be shared between them.
 */
export async function writeChanges(changes: FileChange[]): Promise<void> {
  // Once it is loaded, it makes Ctrl-C and other signals wait until no synchronous code is running.
  // That keeps them out of the loop below. Any earlier, they would wait for the whole run.
  const { writeFileSync } = await import('atomically')
  const edited = changes.find((change) => !isOnDisk(change))
  if (edited)
    throw new InputError(
      `${shownPath(edited.path)} changed during the run, so nothing was written: run this again.`,
    )
  for (const [done, { path, after }] of changes.entries()) {
    try {
      writeFileSync(path, after)
    } catch (error) {
      for (const written of changes.slice(0, done)) writeFileSync(written.path, written.before)
      const cause = (error as NodeJS.ErrnoException).code ?? error
      throw new InputError(
        `${shownPath(path)} could not be written (${cause}), so no file was changed: check that its folder is writable, and run this again.`,
      )
    }
  }
}
