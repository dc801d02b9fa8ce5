#!/usr/bin/env node
import { cac } from 'cac'
import { InputError } from './internal/input-error.js'
import { migrate } from './internal/migrate.js'
import { diffOf, rootFor, writeChanges } from './internal/output/changes.js'
import { shownPath } from './internal/output/place.js'
import { clearProgress } from './internal/output/progress.js'

interface CommandFlags {
  project?: unknown
  write?: boolean
}

async function run(kind: string, paths: string[], options: CommandFlags): Promise<void> {
  if (kind === 'switch')
    throw new InputError('A switch is not converted: keep it, and end it with assertNever.')
  if (kind !== 'ts-pattern') throw new InputError(`Say what to convert: ts-pattern, not ${kind}.`)

  const { changes, report } = migrate(paths.map(String), options.project?.toString())
  clearProgress()
  if (options.write) await writeChanges(changes)
  process.stdout.write(diffOf(changes))
  const files = `${changes.length} ${changes.length === 1 ? 'file' : 'files'}`
  const outcome = options.write
    ? `Changed ${files}.`
    : `Run this again with --write to change ${files}, or pass the diff to: git -C ${JSON.stringify(shownPath(rootFor(changes)))} apply`
  console.error(
    ['', ...report, changes.length > 0 ? outcome : 'Nothing to change.'].join('\n\n').slice(1),
  )
}

const cli = cac('unions-migrate')
cli
  .command('<ts-pattern> [...paths]', 'Converts ts-pattern calls to @unions, and prints the diff')
  .option('--project <tsconfig>', 'The tsconfig.json. By default, the nearest one.')
  .option('--write', 'Changes the files')
  .action(run)
cli.help()

// A reader such as `head` may stop before the diff ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

try {
  cli.parse(process.argv, { run: false })
  await cli.runMatchedCommand()
} catch (error) {
  clearProgress()
  const isUsage = error instanceof Error && error.name === 'CACError'
  if (!isUsage && !(error instanceof InputError)) throw error
  console.error(isUsage ? `${error.message}: see unions-migrate --help.` : error.message)
  process.exitCode = 1
}
