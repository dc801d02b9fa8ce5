// Installs and builds, with only Node and npm. It fetches the pnpm that `package.json` names.
// With `--site`, it also installs the tools for the manual's site, which nothing else needs.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

const root = new URL('..', import.meta.url)
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'))
const install = 'install --frozen-lockfile --ignore-scripts'
const steps = [
  `pnpm ${install}`,
  'pnpm exec turbo run build --output-logs=errors-only',
  ...(process.argv.includes('--site') ? [`pnpm --dir site ${install}`] : []),
].join(' && ')

const { status } = spawnSync(`npx --yes --package ${packageManager} --call "${steps}"`, {
  cwd: root,
  shell: true,
  stdio: 'inherit',
})
process.exitCode = status ?? 1
