import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { blocksIn, withAssertions } from '../docs/blocks.js'
import { exportsOf } from '../docs/exports.js'
import { fromRoot } from '../support/paths.js'
import { run } from '../support/run.js'

export interface Example {
  name: string
  /** Its source, by path. The first file is the one to run. */
  files: Record<string, string>
  isRun: boolean
  /** The lines that it prints, if its release lists them. */
  output?: string[]
}

const outputFile = 'tests/support/example-output.ts'
const userPage = /^(README|packages\/[\w-]+\/README|docs\/(?!types\.md).*)\.md$/

/** The examples of a commit, which is unpacked in `folder`: those of its pages, and its programs. */
export async function examplesOf(commit: string, folder: string) {
  mkdirSync(folder)
  const wanted = ['*.md', 'examples', outputFile]
  run(fromRoot(''), 'git', 'archive', '--output', `${folder}.tar`, commit, ...wanted)
  run(folder, 'tar', '-xf', `${folder}.tar`)
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()
  const read = (path: string) => readFileSync(join(folder, path), 'utf8')
  const { expectedOutput } = await import(join(folder, outputFile))

  const blocks = paths
    .filter((path) => userPage.test(path))
    .flatMap((page) =>
      blocksIn(read(page)).map((block, index): Example => {
        const code = missingImportsOf(block) + withAssertions(block)
        return {
          name: `${commit} ${page} ${index + 1}`,
          files: { 'block.ts': code },
          isRun: code.includes(';assert.'),
        }
      }),
    )
  const programs = Object.entries<string[]>(expectedOutput).map(
    ([name, output]): Example => ({
      name: `${commit} examples/${name}.ts`,
      files: { 'program.ts': read(`examples/${name}.ts`) },
      isRun: true,
      output,
    }),
  )
  const boardFiles = paths.filter((path) => /^examples\/order-board\/src\/.*\.tsx?$/.test(path))
  const board: Example = {
    name: `${commit} examples/order-board`,
    files: Object.fromEntries(boardFiles.map((path) => [path, read(path)])),
    isRun: false,
  }
  return { blocks, programs: [...programs, board] }
}

const firstExports = ['core', 'guards', 'array', 'helpers', 'unplugin'].flatMap((from) =>
  exportsOf(from).map(({ name }) => ({ name, from })),
)

/** The first release's reference left out its imports. */
function missingImportsOf(block: string) {
  if (/^import /m.test(block)) return ''
  const isUsed = (name: string) => new RegExp(`\\b${name}\\b`).test(block)
  const isDeclared = (name: string) => new RegExp(`\\b(const|type) ${name}\\b`).test(block)
  return firstExports
    .filter(({ name }) => isUsed(name) && !isDeclared(name))
    .map(({ name, from }) => `import { ${name} } from '@unions/${from}'\n`)
    .join('')
}
