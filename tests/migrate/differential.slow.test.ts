// Generated programs must do the same before and after they are converted, on odd values too.
import { join } from 'node:path'
import { inspect } from 'node:util'
import fc from 'fast-check'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { writeFiles } from '../support/run.js'
import * as chains from './generated/chains.js'
import { declarations, lookalikesFor, types, valueFor } from './generated/values.js'
import { makeProject } from './project.js'

const seed = 20261225
const count = 300

const programOf = (preamble, functions) => `${preamble}
${declarations}
export const notes: number[] = []
function note(step: number) {
  notes.push(step)
  return step
}
${functions.map(({ typeName, body }, at) => `export async function run${at}(value: ${typeName}) {\n  ${body}\n}`).join('\n')}
`

function load(folder, name, code) {
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: { target: 'es2022', module: 'esnext' },
  })
  return import(join(writeFiles(folder, { [name]: outputText }), name))
}

/** What a call did. The libraries throw different errors where no arm fits. */
async function outcomeOf(module, at, value) {
  module.reset()
  const outcome = await module[`run${at}`](value).then(
    (result) => ({ result }),
    (error) => ({ thrown: error instanceof RangeError ? error.message : 'no arm fits' }),
  )
  return { ...outcome, notes: module.notes.splice(0) }
}

function convert({ preamble, packages }, functions) {
  const original = programOf(preamble, functions)
  const project = makeProject({ 'program.ts': original }, packages)
  const { report } = project.migrate('ts-pattern', '--write')
  const total = Number(report.match(/Converted (\d+) of/)?.[1])
  return { folder: project.folder, original, converted: project.read('program.ts'), report, total }
}

async function expectSameOutcomes({ folder, original, converted }, functions, valuesFor) {
  const before = await load(folder, 'before.mjs', original)
  const after = await load(folder, 'after.mjs', converted)
  const texts = converted.split('export async ').slice(1)
  for (const [at, each] of functions.entries()) {
    // Each side gets values of its own, as a test may change them.
    const copies = valuesFor(each, at)
    for (const [index, value] of valuesFor(each, at).entries()) {
      const message = `${each.body}\n${texts[at]}given ${fc.stringify(value)}`
      expect(printed(await outcomeOf(after, at, value)), message).toBe(
        printed(await outcomeOf(before, at, copies[index])),
      )
    }
  }
}

const printed = (outcome) => inspect(outcome, { depth: null })

describe.each([
  [5, chains, ['when', 'whenValue', 'cases', 'fits']],
  [4, chains.version4, ['whenValue', 'cases', 'fits']],
])('ts-pattern %i', (_version, source, forms) => {
  test('chains and checks', async () => {
    const functions = fc.sample(source.generated, { seed, numRuns: count })
    const result = convert(source, functions)
    expect(result.total, result.report).toBeGreaterThan(count * 0.8)
    for (const form of forms) expect(result.converted.split(` ${form}(`).length).toBeGreaterThan(10)
    await expectSameOutcomes(result, functions, ({ typeName, body }, at) => [
      ...fc.sample(valueFor(types[typeName]), { seed: seed + at, numRuns: 100 }),
      ...(body.includes('.otherwise') ? lookalikesFor(types[typeName]) : []),
    ])
  })

  test('selections, named handlers and the order of reads', async () => {
    const functions = fc.sample(source.traps, { seed, numRuns: 120 })
    const result = convert(source, functions)
    expect(result.total, result.report).toBeGreaterThan(0)
    await expectSameOutcomes(result, functions, () => [
      { shortcut: 'a', rank: 1 },
      { shortcut: 'b', rank: -1 },
    ])
  })
})
