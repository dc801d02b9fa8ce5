// The promise to users: each release's examples compile today, and give the results that they state.
import { join } from 'node:path'
import { format } from 'node:util'
import { afterEach, expect, test, vi } from 'vitest'
import { fromRoot } from '../support/paths.js'
import { scratch, tsc, writeFiles } from '../support/run.js'
import { examplesOf } from './released-examples.js'
import { breaks, releases, skipped } from './releases.js'

const unpacked = scratch('tests')
const released = await Promise.all(releases.map((each) => examplesOf(each, join(unpacked, each))))

/** An example that several releases share is tested once, under the name that it had first. */
function distinct(examples) {
  const contents = examples.map(({ files, output }) => JSON.stringify([files, output]))
  return examples.filter((_, index) => contents.indexOf(contents[index]) === index)
}

/** Compiles examples together, where they can import what `workspace` does, and shares out the errors. */
function compiled(examples, workspace, compilerOptions) {
  const parent = writeFiles(scratch(workspace), {
    'tsconfig.json': {
      extends: fromRoot('tsconfig.base.json'),
      compilerOptions: { noEmit: true, skipLibCheck: true, types: ['node'], ...compilerOptions },
    },
  })
  const folders = examples.map(({ files }, index) => writeFiles(join(parent, `${index}`), files))
  let errors = []
  try {
    tsc('5.9', parent)
  } catch (failure) {
    errors = failure.message.split(/\n(?=\S)/).slice(1)
    // An error of syntax or of setup stops the compiler before it checks the other examples.
    if (errors.length === 0 || errors.some((error) => !/^\d+\/.*: error TS(?!1\d{3}:)/.test(error)))
      throw failure
  }
  return examples.map((example, index) => ({
    ...example,
    entry: join(folders[index], Object.keys(example.files)[0]),
    errors: errors.filter((error) => error.startsWith(`${index}/`)),
  }))
}

const examples = [
  ...compiled(distinct(released.flatMap(({ blocks }) => blocks)), 'tests', {
    verbatimModuleSyntax: false,
  }),
  ...compiled(distinct(released.flatMap(({ programs }) => programs)), 'examples/order-board', {
    jsx: 'react-jsx',
    lib: ['ES2022', 'DOM', 'DOM.Iterable'],
  }),
]

afterEach(() => vi.restoreAllMocks())

async function expectToHold({ errors, isRun, entry, output }) {
  expect(errors).toEqual([])
  if (!isRun) return
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  await import(entry)
  if (output)
    expect(log.mock.calls.map((args) => format(...args)).join('\n')).toBe(output.join('\n'))
}

test.each(examples.filter(({ name }) => !(name in skipped)).map((each) => [each.name, each]))(
  '%s',
  (_name, example) => expectToHold(example),
)

test('an example is skipped only for a listed break, and only while it fails', async () => {
  for (const [name, reason] of Object.entries(skipped)) {
    expect(breaks, name).toContain(reason)
    const example = examples.find((each) => each.name === name)
    expect(example, name).toBeDefined()
    await expect(expectToHold(example), name).rejects.toThrow()
  }
})
