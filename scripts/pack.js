// Packs built packages into a folder: `pack.js [folder] [package…]`. The folder is `tarballs` unless one
// is named. It packs the named packages and those that they need, or else every package.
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
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

const packages = fileURLToPath(new URL('../packages', import.meta.url))
const [destination = 'tarballs', ...wanted] = process.argv.slice(2)
// biome-ignore lint/suspicious/noUndeclaredEnvVars: npm sets it to where the command was typed
const folder = resolve(process.env.INIT_CWD ?? '.', destination)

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

mkdirSync(folder, { recursive: true })
for (const name of new Set(names.flatMap(withDependencies))) {
  const copy = mkdtempSync(join(folder, '.packing-'))
  const manifest = manifestOf(name)
  for (const file of [...manifest.files, 'README.md', 'LICENSE'])
    cpSync(join(packages, name, file), join(copy, file), { recursive: true })
  writeFileSync(join(copy, 'package.json'), JSON.stringify(withOursAsPeers(manifest), null, 2))
  execSync('npm pack --loglevel=error', { cwd: copy })

  const tarball = `unions-${name}-${manifest.version}.tgz`
  renameSync(join(copy, tarball), join(folder, tarball))
  rmSync(copy, { recursive: true })
  console.log(join(folder, tarball))
}
