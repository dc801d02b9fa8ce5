// A small TypeScript project, in which one file is linted again and again with other contents.
import { join } from 'node:path'
import parser from '@typescript-eslint/parser'
import unions from '@unions/eslint-plugin'
import { Linter } from 'eslint'
import ts from 'typescript'
import { scratch, writeFiles } from '../support/run.js'

/** Files that the linted one may import. */
export const neighbours = {
  'barrel.ts': `export { anything, cases } from '@unions/pattern'
    export { venum as variant } from '@unions/core'
    export { when, when as branch } from '@unions/helpers'
    export type { Remote } from './door'`,
  'door.ts': `import { create } from '@unions/helpers'
    import { cases, casesFor } from '@unions/pattern'
    export type Door = { type: 'open' } | { type: 'shut'; locked: boolean } | { type: 'ajar' }
    export const Door = create<Door>()
    export const MaybeDoor = create<Door | null>()
    export const begun = casesFor<Door>().on({ type: 'open' }, () => 0)
    export const isOpen = (door: Door) => cases(door).on({ type: 'open' }, () => true)
    export enum Far { Near = 'near', Away = 'away' }
    export class Remote { remote = 1 }`,
  'other-library/package.json': { name: 'other-library' },
  'other-library/index.ts': `export interface Cases<Input> {
      on(pattern: unknown, handler: () => unknown): Cases<Input>
      exhaustive(): void
    }
    export declare function cases<Input>(value: Input): Cases<Input>
    export declare function when(value: unknown, handlers: object): void
    export declare const anything: (value: unknown) => boolean`,
}

/** Reports what the compiler does, from the program that the linter already has. */
const compiles = {
  create: (context) => ({
    Program(node) {
      const { program } = context.sourceCode.parserServices
      const file = program.getSourceFile(context.filename)
      for (const error of program.getSemanticDiagnostics(file)) {
        const line = context.sourceCode.lines[file.getLineAndCharacterOfPosition(error.start).line]
        const text = ts.flattenDiagnosticMessageText(error.messageText, '\n')
        context.report({ node, message: `${line}\n${text}` })
      }
    },
  }),
}

export function project(compilerOptions = {}, file = 'linted.ts') {
  const folder = writeFiles(scratch('tests'), {
    ...neighbours,
    'package.json': { name: 'app', type: 'module' },
    [file]: '',
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        target: 'es2022',
        lib: ['es2022'],
        module: 'esnext',
        moduleResolution: 'bundler',
        types: [],
        ...compilerOptions,
      },
    },
  })
  const filename = join(folder, file)
  const languageOptions = {
    parser,
    parserOptions: { projectService: true, tsconfigRootDir: folder },
  }
  const plugins = { '@unions': unions, test: { rules: { compiles } } }

  function verify(code, rules) {
    const config = { files: ['**/*.{ts,tsx,js}'], languageOptions, plugins, rules }
    const messages = new Linter({ cwd: folder }).verify(code, config, filename)
    const fatal = messages.find(({ ruleId }) => !ruleId)
    if (fatal) throw new Error(`${fatal.message}\n${code.split('\n')[fatal.line - 1]}`)
    return messages
  }

  return {
    filename,
    languageOptions,
    /** The reports of one rule, or else of all. */
    lint: (code, rule?) =>
      verify(code, rule ? { [`@unions/${rule}`]: 'error' } : unions.configs.strict.rules),
    compileErrors: (code) => verify(code, { 'test/compiles': 'error' }).map((each) => each.message),
  }
}

/** Takes the first suggestion of each report. Of two that overlap, the later waits for another round. */
export function withSuggestions(code, reports) {
  const fixes = reports.flatMap(({ suggestions }) => suggestions?.[0]?.fix ?? [])
  let [text, end] = ['', 0]
  for (const { range, text: inserted } of fixes.sort((a, b) => a.range[0] - b.range[0])) {
    if (range[0] < end) continue
    text += code.slice(end, range[0]) + inserted
    end = range[1]
  }
  return text + code.slice(end)
}
