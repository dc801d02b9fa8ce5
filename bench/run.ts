// Runs every suite, or with `--only <name>` some, prints the ratios, and writes `results.json`.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { unions } from '@unions/unplugin'
import { build } from 'esbuild'
import { timeChecks, timeRewrites } from './build-times.js'
import { suites } from './cases.js'
import { median, type Results, ratiosOf, type SuiteResult, titleOf } from './results.js'
import { type Case, each, type Suite } from './suite.js'

const rounds = 5
const here = (path: string) => fileURLToPath(new URL(path, import.meta.url))

/** Bundles a case with its input's constructors, as an application would be, and returns the file. */
async function buildCase(suite: Suite, { source, plugin }: Case, index: number): Promise<string> {
  const { maker = (i) => `(n) => ({ type: 't${i}', v${i}: n })` } = suite
  const sum =
    'const run = (values) => { let sum = 0; for (let i = 0; i < values.length; i++) sum += step(values[i]); return sum }'
  const [entry, outfile] = [here(`.tmp/${index}.ts`), here(`.tmp/${index}.built.js`)]
  writeFileSync(
    entry,
    `${source}\n${source.includes('const step') ? sum : ''}\nexport { run }
    export const make = [${each(suite.variants, maker)}], variants = ${suite.variants}, count = ${suite.values}`,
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

async function runAll(): Promise<Results> {
  const results: Results = {
    machine: `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model.trim()}`,
    suites: [],
    checks: timeChecks(here('.tmp')),
    rewrites: await timeRewrites(here('.tmp')),
  }
  for (const suite of suites) results.suites.push(await runSuite(suite))
  return results
}

/** Runs the suites that have one of these names, and keeps the recorded results of the others. */
async function runOnly(names: string[]): Promise<Results> {
  const unknown = names.filter((name) => !suites.some((suite) => suite.name === name))
  if (unknown.length > 0) throw new Error(`No suite is called ${unknown.join(' or ')}`)
  const recorded: Results = JSON.parse(readFileSync(here('results.json'), 'utf8'))
  const results: Results = { ...recorded, suites: [] }
  for (const suite of suites) {
    const result = names.includes(suite.name)
      ? await runSuite(suite)
      : recorded.suites.find((each) => titleOf(each) === titleOf(suite))
    if (result) results.suites.push(result)
  }
  return results
}

mkdirSync(here('.tmp'), { recursive: true })
const { only } = parseArgs({ options: { only: { type: 'string', multiple: true } } }).values
const results = await (only ? runOnly(only) : runAll())
writeFileSync(here('results.json'), `${JSON.stringify(results, null, 2)}\n`)
