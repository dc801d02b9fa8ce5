// Runs every suite, or with `--only <name>` some. Writes `results.json` and the figures in the docs,
// and fails if a result is past its floor.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { unions } from '@unions/unplugin'
import { build } from 'esbuild'
import { timeChecks, timeRewrites } from './build-times.js'
import { suites } from './cases.js'
import { measureDepths } from './depth.js'
import { verdictsOf } from './floors.js'
import { median, type Results, ratiosOf, type SuiteResult, titleOf } from './results.js'
import { type Case, each, type Suite } from './suite.js'

const rounds = 5
const here = (path: string) => fileURLToPath(new URL(path, import.meta.url))
const vitest = here('../node_modules/vitest/vitest.mjs')

/** Bundles a case with its input's constructors, as an application would be, and returns the file. */
async function buildCase(
  suite: Suite,
  { source, plugin, values = suite.values }: Case,
  index: number,
): Promise<string> {
  const { maker = (i) => `(n) => ({ type: 't${i}', v${i}: n })` } = suite
  const sum =
    'const run = (values) => { let sum = 0; for (let i = 0; i < values.length; i++) sum += step(values[i]); return sum }'
  const [entry, outfile] = [here(`.tmp/${index}.ts`), here(`.tmp/${index}.built.js`)]
  writeFileSync(
    entry,
    `${source}\n${source.includes('const step') ? sum : ''}\nexport { run }
    export const make = [${each(suite.variants, maker)}], variants = ${suite.variants}, count = ${Math.min(values, suite.values)}`,
  )
  await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    format: 'esm',
    plugins: plugin ? [unions.esbuild()] : [],
  })
  return outfile
}

function measure(file: string): { nanoseconds: number; answer: string } {
  return JSON.parse(
    execFileSync(process.execPath, [here('measure.js'), file], { encoding: 'utf8' }),
  )
}

async function runSuite(suite: Suite): Promise<SuiteResult> {
  const files = await Promise.all(suite.cases.map((entry, index) => buildCase(suite, entry, index)))
  // Rounds are interleaved, so that a slow moment of the machine does not fall on one case alone.
  const byRound = Array.from({ length: rounds }, () => files.map(measure))
  if (new Set(byRound.flat().map(({ answer }) => answer)).size > 1)
    throw new Error(`${titleOf(suite)}: the answers differ`)

  const times = suite.cases.map(({ name }, index) => {
    const time = median(byRound.map((round) => round[index]?.nanoseconds ?? Number.NaN))
    return [name, Number(time.toFixed(2))] as const
  })
  const { name, variants, values } = suite
  const result = { name, variants, values, nanoseconds: Object.fromEntries(times) }
  const ratios = ratiosOf(result)
  console.log(`\n${titleOf(suite)}`)
  for (const [name, time] of times)
    console.log(
      `  ${name.padEnd(20)}${time.toFixed(1).padStart(8)} ns${ratios[name]?.toFixed(2).padStart(9)}×`,
    )
  return result
}

const { only } = parseArgs({ options: { only: { type: 'string', multiple: true } } }).values
const names = new Set([...suites.map(({ name }) => name), 'depth', 'type checking', 'build time'])
const unknown = only?.find((name) => !names.has(name))
if (unknown !== undefined) {
  console.error(`No suite is called "${unknown}". These are:\n  ${[...names].join('\n  ')}`)
  process.exit(2)
}

// What is not run keeps its recorded result.
const isRun = (name: string) => !only || only.includes(name)
const recorded: Results = JSON.parse(readFileSync(here('results.json'), 'utf8'))
const folder = here('.tmp')
mkdirSync(folder, { recursive: true })

const results: Results = {
  machine: only
    ? recorded.machine
    : `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model.trim()}`,
  suites: [],
  depths: isRun('depth') ? await measureDepths(folder) : recorded.depths,
  checks: isRun('type checking') ? timeChecks(folder) : recorded.checks,
  rewrites: isRun('build time') ? await timeRewrites(folder) : recorded.rewrites,
}
for (const suite of suites) {
  const result = isRun(suite.name)
    ? await runSuite(suite)
    : recorded.suites.find((each) => titleOf(each) === titleOf(suite))
  if (result) results.suites.push(result)
}
writeFileSync(here('results.json'), `${JSON.stringify(results, null, 2)}\n`)

const verdicts = verdictsOf(results)
console.table(verdicts)
if (only) console.log('The suites that were not run count with their recorded results.')
console.log('Wrote bench/results.json. Now updating the figures in the docs.')
if (!verdicts.every(({ holds }) => holds)) process.exitCode = 1
execFileSync(process.execPath, [vitest, 'run', '--project', 'quick', 'figures', '--update'], {
  cwd: here('..'),
  stdio: 'inherit',
})
