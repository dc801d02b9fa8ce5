// A generated `switch` must give the same result, with the same effects in the same order, once converted.
import { join } from 'node:path'
import fc from 'fast-check'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { writeFiles } from '../support/run.js'
import { generated, preamble } from './generated/switches.js'
import { declarations, types, valueFor } from './generated/values.js'
import { makeProject } from './project.js'

const programOf = (functions) => `${preamble}
${declarations}
export const notes: number[] = []
function note(step: number) {
  notes.push(step)
  return step
}
${functions.map(({ typeName, body }, at) => `export function run${at}(value: ${typeName}): unknown {\n  ${body}\n}`).join('\n')}
`

function load(folder, name, code) {
  const compilerOptions = { target: 'es2022', module: 'esnext' }
  const { outputText } = ts.transpileModule(code, { compilerOptions })
  return import(join(writeFiles(folder, { [name]: outputText }), name))
}

/** What a call did to a copy of the value, as a branch may change it. */
function outcomeOf(module, at, given) {
  const value = given && typeof given === 'object' ? { ...given } : given
  try {
    return { result: module[`run${at}`](value), value, notes: module.notes.splice(0) }
  } catch (error) {
    return { thrown: String(error), value, notes: module.notes.splice(0) }
  }
}

test.each([20261225, 7])('seed %i', async (seed) => {
  const functions = fc.sample(generated, { seed, numRuns: 450 })
  const original = programOf(functions)
  const project = makeProject({ 'program.ts': original })
  const { report } = project.migrate('switch', '--write')
  const converted = project.read('program.ts')

  expect(Number(report.match(/Converted (\d+) of/)?.[1]), report).toBeGreaterThan(100)
  for (const form of [' when(', ' whenValue(', '...oneOf('])
    expect(converted.split(form).length, form).toBeGreaterThan(10)

  expect(converted.split(' }) => ').length, 'destructuring').toBeGreaterThan(5)

  const before = await load(project.folder, 'before.mjs', original)
  const after = await load(project.folder, 'after.mjs', converted)
  const texts = converted.split('export function ').slice(1)
  for (const [at, { typeName, body, needsTag }] of functions.entries()) {
    for (const value of fc.sample(valueFor(types[typeName]), { seed: seed + at, numRuns: 40 })) {
      if (needsTag && (value?.type ?? value?.kind) == null) continue
      expect(
        outcomeOf(after, at, value),
        `${body}\n${texts[at]}given ${fc.stringify(value)}`,
      ).toStrictEqual(outcomeOf(before, at, value))
    }
  }
})
