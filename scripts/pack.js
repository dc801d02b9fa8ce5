// Packs built packages into a folder: `pack.js [folder] [package…]`. The folder is `tarballs` unless one
// is named. It packs the named packages and those that they need, or else every package.
// Then it prints the commands that install them.
import { execSync } from 'node:child_process'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { isAbsolute, join, relative, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

const packages = fileURLToPath(new URL('../packages', import.meta.url))
const [destination = 'tarballs', ...wanted] = process.argv.slice(2)
// biome-ignore lint/suspicious/noUndeclaredEnvVars: npm sets it to where the command was typed
const project = resolve(process.env.INIT_CWD ?? '.')
const folder = resolve(project, destination)
const tools = ['eslint-plugin', 'migrate', 'unplugin']

const all = readdirSync(packages, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name)
const manifestOf = (name) => JSON.parse(readFileSync(join(packages, name, 'package.json'), 'utf8'))

function withDependencies(name) {
  const needed = all.filter((other) => manifestOf(name).dependencies?.[`@unions/${other}`])
  return [name, ...needed.flatMap(withDependencies)]
}

const names = wanted.length > 0 ? wanted.map((name) => name.replace('@unions/', '')) : all
const unknown = names.filter((name) => !all.includes(name))
if (unknown.length > 0) {
  console.error(`No such package: ${unknown.join(', ')}. Choose from ${all.join(', ')}.`)
  process.exit(1)
}

/**
 * Most package managers look for a tarball's dependencies on the registry, even if they were given
 * those too. As optional peers, ours are taken from the project instead.
 */
function withOursAsPeers({ dependencies = {}, ...manifest }) {
  const isOurs = ([name]) => name.startsWith('@unions/')
  const ours = Object.entries(dependencies).filter(isOurs)
  return {
    ...manifest,
    dependencies: Object.fromEntries(Object.entries(dependencies).filter((each) => !isOurs(each))),
    peerDependencies: { ...manifest.peerDependencies, ...Object.fromEntries(ours) },
    peerDependenciesMeta: {
      ...manifest.peerDependenciesMeta,
      ...Object.fromEntries(ours.map(([name]) => [name, { optional: true }])),
    },
  }
}

const tarballOf = (name) => `unions-${name}-${manifestOf(name).version}.tgz`

function pack(name) {
  const copy = mkdtempSync(join(folder, '.packing-'))
  const manifest = manifestOf(name)
  for (const file of [...manifest.files, 'README.md', 'LICENSE'])
    cpSync(join(packages, name, file), join(copy, file), { recursive: true })
  writeFileSync(join(copy, 'package.json'), JSON.stringify(withOursAsPeers(manifest), null, 2))
  execSync('npm pack --loglevel=error', { cwd: copy })
  renameSync(join(copy, tarballOf(name)), join(folder, tarballOf(name)))
  rmSync(copy, { recursive: true })
}

/** A tarball's path as sh, cmd and PowerShell all read it: with forward slashes, in double quotes. */
function argumentFor(name) {
  const path = relative(project, join(folder, tarballOf(name))).replaceAll(sep, '/')
  // Without the dot, npm takes `vendor/name` for a repository. A path on another drive stays absolute.
  return isAbsolute(path) || path.startsWith('../') ? `"${path}"` : `"./${path}"`
}

function printInstall(command, names) {
  if (names.length > 0) console.log(command, ...names.map(argumentFor))
}

const packed = [...new Set(names.flatMap(withDependencies))]
mkdirSync(folder, { recursive: true })
for (const name of packed) pack(name)

console.log('Packed. To install, run:\n')
printInstall(
  'npm install',
  packed.filter((name) => !tools.includes(name)),
)
printInstall(
  'npm install --save-dev',
  packed.filter((name) => tools.includes(name)),
)
