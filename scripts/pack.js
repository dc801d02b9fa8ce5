// Packs each built package into a folder: the one that is named, or else `tarballs`.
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
// biome-ignore lint/suspicious/noUndeclaredEnvVars: npm sets it to where the command was typed
const folder = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? 'tarballs')
mkdirSync(folder, { recursive: true })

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

for (const entry of readdirSync(packages, { withFileTypes: true })) {
  if (!entry.isDirectory()) continue
  const copy = mkdtempSync(join(folder, '.packing-'))
  const manifest = JSON.parse(readFileSync(join(packages, entry.name, 'package.json'), 'utf8'))
  for (const file of [...manifest.files, 'README.md', 'LICENSE'])
    cpSync(join(packages, entry.name, file), join(copy, file), { recursive: true })
  writeFileSync(join(copy, 'package.json'), JSON.stringify(withOursAsPeers(manifest), null, 2))
  execSync('npm pack --loglevel=error', { cwd: copy })

  const name = `unions-${entry.name}-${manifest.version}.tgz`
  renameSync(join(copy, name), join(folder, name))
  rmSync(copy, { recursive: true })
  console.log(join(folder, name))
}
