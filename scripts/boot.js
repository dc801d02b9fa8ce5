// Installs and builds, with only Node and npm. It fetches the pnpm that `package.json` names.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

const root = new URL('..', import.meta.url)
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'))
const steps =
  'pnpm install --frozen-lockfile --ignore-scripts && pnpm exec turbo run build --output-logs=errors-only'

const { status } = spawnSync(`npx --yes --package ${packageManager} --call "${steps}"`, {
  cwd: root,
  shell: true,
  stdio: 'inherit',
})
process.exitCode = status ?? 1
