import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll } from 'vitest'
import { fromRoot } from './paths.js'

// A script's `npm_*` variables describe this workspace, and would mislead a package manager elsewhere.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?!config_(registry|cache|userconfig)$)/.test(name),
  ),
)

/** Runs a program and returns what it printed. If it fails, the error holds all its output. */
export function run(cwd: string, program: string, ...args: string[]) {
  try {
    return execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
  } catch (error) {
    throw new Error(`${program} ${args.join(' ')}\n${error.stdout}\n${error.stderr}`)
  }
}

export const node = (cwd: string, ...args: string[]) => run(cwd, process.execPath, ...args)

/** The compilers that the declarations are tested on. */
export const compilers = ['5.0', '5.9', '7.1']
export const tsc = (version: string, cwd: string, ...args: string[]) =>
  node(cwd, fromRoot(`tests/compilers/node_modules/typescript-${version}/bin/tsc`), ...args)

/**
 * A folder that is removed after the file's tests. It is outside the checkout, unless a workspace
 * folder is given, whose packages it can then import.
 */
export function scratch(workspace?: string) {
  const parent = workspace ? fromRoot(`${workspace}/.tmp`) : tmpdir()
  mkdirSync(parent, { recursive: true })
  const folder = realpathSync(mkdtempSync(join(parent, 'unions-')))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Writes files by relative path, objects as JSON, and returns the folder. */
export function writeFiles(folder: string, files: Record<string, string | object>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(
      join(folder, path),
      typeof content === 'string' ? content : JSON.stringify(content),
    )
  }
  return folder
}
