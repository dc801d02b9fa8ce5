#!/usr/bin/env node
import { cac } from 'cac'
import { type ConversionOptions, conversions } from './internal/conversions.js'
import { InputError } from './internal/input-error.js'
import { migrate } from './internal/migrate.js'
import { diffOf, rootFor, writeChanges } from './internal/output/changes.js'
import { shownPath } from './internal/output/place.js'
import { clearProgress } from './internal/output/progress.js'

function run(
  kind: string,
  paths: string[],
  options: ConversionOptions & { project?: unknown; write?: boolean },
): void {
  const conversion = Object.hasOwn(conversions, kind) ? conversions[kind] : undefined
  if (!conversion) throw new InputError(`Say what to convert: ts-pattern or switch, not ${kind}.`)
  if (options.throwOnUnknown && kind !== 'switch')
    throw new InputError('--throw-on-unknown is only for switch: leave it out.')

  const { changes, report } = migrate(
    conversion,
    paths.map(String),
    options.project?.toString(),
    options,
  )
  clearProgress()
  if (options.write) writeChanges(changes)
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
  .command('<ts-pattern|switch> [...paths]', 'Converts code to @unions, and prints the diff')
  .option('--project <tsconfig>', 'The tsconfig.json. By default, the nearest one.')
  .option('--write', 'Changes the files')
  .option(
    '--throw-on-unknown',
    'Lets a switch with no default throw for a tag that its type rules out',
  )
  .action(run)
cli.help()

// A reader such as `head` may stop before the diff ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

try {
  cli.parse()
} catch (error) {
  clearProgress()
  const isUsage = error instanceof Error && error.name === 'CACError'
  if (!isUsage && !(error instanceof InputError)) throw error
  console.error(isUsage ? `${error.message}: see unions-migrate --help.` : error.message)
  process.exitCode = 1
}
