// Generated programs must do the same before and after they are converted, on odd values too.
import { join } from 'node:path'
import fc from 'fast-check'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { writeFiles } from '../support/run.js'
import * as chains from './generated/chains.js'
import { declarations, types, valueFor } from './generated/values.js'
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
  const outcome = await module[`run${at}`](value).then(
    (result) => ({ result }),
    (error) => ({ thrown: error instanceof RangeError ? error.message : 'no arm fits' }),
  )
  return { ...outcome, notes: module.notes.splice(0) }
}

test.each([
  [5, chains, ['when', 'whenValue', 'cases', 'fits']],
  [4, chains.version4, ['whenValue', 'cases', 'fits']],
])('ts-pattern %i', async (_version, { preamble, generated, packages }, forms) => {
  const functions = fc.sample(generated, { seed, numRuns: count })
  const original = programOf(preamble, functions)
  const project = makeProject({ 'program.ts': original }, packages)
  const { report } = project.migrate('ts-pattern', '--write')
  const converted = project.read('program.ts')

  expect(Number(report.match(/Converted (\d+) of/)?.[1]), report).toBeGreaterThan(count * 0.8)
  for (const form of forms) expect(converted.split(` ${form}(`).length).toBeGreaterThan(10)

  const before = await load(project.folder, 'before.mjs', original)
  const after = await load(project.folder, 'after.mjs', converted)
  const texts = converted.split('export async ').slice(1)
  for (const [at, { typeName, body }] of functions.entries()) {
    for (const value of fc.sample(valueFor(types[typeName]), { seed: seed + at, numRuns: 100 })) {
      expect(
        await outcomeOf(after, at, value),
        `${body}\n${texts[at]}given ${fc.stringify(value)}`,
      ).toStrictEqual(await outcomeOf(before, at, value))
    }
  }
})
