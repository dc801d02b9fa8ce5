import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { fromRoot } from './paths.js'
import { run } from './run.js'

/** Copies the sources as they are now into `folder`, as a git repository with one commit. */
export function copyCheckout(folder: string) {
  const files = run(
    fromRoot(''),
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  )
  for (const file of files.split('\0')) {
    if (file && existsSync(fromRoot(file))) cpSync(fromRoot(file), join(folder, file))
  }
  run(folder, 'git', 'init', '--initial-branch=main')
  run(folder, 'git', 'add', '.')
  run(
    folder,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@localhost',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Copy',
  )
  return folder
}
