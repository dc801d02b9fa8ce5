// What the library costs at build time: the compiler's time and memory, and the plugin's time.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { unions } from '@unions/unplugin'
import { build } from 'esbuild'
import { costCases } from '../tests/figures/cost-cases.js'
import { type CheckResult, median, type Results } from './results.js'
import { each } from './suite.js'

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
const rounds = [1, 2, 3]

function check(folder: string, source: string): CheckResult['ours'] {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    lib: ['es2022'],
    types: [],
    module: 'node16',
  }
  writeFileSync(join(folder, 'check.ts'), source)
  writeFileSync(
    join(folder, 'tsconfig.check.json'),
    JSON.stringify({ compilerOptions, files: ['check.ts'] }),
  )
  const reports = rounds.map(() =>
    execFileSync(process.execPath, [tsc, '-p', 'tsconfig.check.json', '--extendedDiagnostics'], {
      cwd: folder,
      encoding: 'utf8',
    }),
  )
  const figure = (line: RegExp) => median(reports.map((report) => Number(line.exec(report)?.[1])))
  return {
    seconds: figure(/Check time: +([\d.]+)/),
    megabytes: Math.round(figure(/Memory used: +(\d+)/) / 1024),
  }
}

export function timeChecks(folder: string): CheckResult[] {
  return costCases.flatMap((each) => {
    if (!('byHand' in each) || !each.byHand) return []
    const variants = Number(Object.keys(each.budgets)[0])
    const [ours, byHand] = [
      check(folder, each.source(variants)),
      check(folder, each.byHand(variants)),
    ]
    const simplest = 'mappedType' in each && {
      mappedType: check(folder, each.mappedType(variants)),
    }
    return { name: each.name, variants, ours, byHand, ...simplest }
  })
}

export async function timeRewrites(folder: string): Promise<Results['rewrites']> {
  const file = join(folder, 'calls.js')
  const results = []
  for (const calls of [2000, 6000]) {
    const call = (i: number) =>
      `export const f${i} = (v) => when(v, { a: (x) => x.a + ${i}, b: () => 2, c: () => 3 })`
    writeFileSync(file, `import { when } from '@unions/helpers'\n${each(calls, call, '\n')}`)
    const times = []
    for (const _ of rounds) {
      const start = performance.now()
      await build({ entryPoints: [file], write: false, plugins: [unions.esbuild()] })
      times.push(performance.now() - start)
    }
    results.push({ calls, milliseconds: Math.round(median(times)) })
  }
  return results
}
