// The type tests again, on the oldest, the current and the newest compiler.
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { fromRoot } from '../support/paths.js'
import { compilers, scratch, tsc, writeFiles } from '../support/run.js'
import { chainsProgram, fitsProgram } from './brute-force.js'

const folder = scratch('tests')

function check(version, strictest, include, skipLibCheck) {
  writeFiles(folder, {
    // Vitest's own declarations need a newer compiler than ours do.
    'vitest.d.ts': 'export declare function test(name: string, body: () => unknown): void',
    'tsconfig.json': {
      extends: fromRoot('tsconfig.base.json'),
      compilerOptions: {
        noEmit: true,
        skipLibCheck,
        exactOptionalPropertyTypes: strictest,
        noUncheckedIndexedAccess: strictest,
        paths: { vitest: ['./vitest.d.ts'] },
      },
      include: [resolve(fromRoot(''), include)],
    },
  })
  return tsc(version, folder)
}

const matrix = compilers.flatMap((version) => [
  [version, true],
  [version, false],
])

test.each(matrix)(
  'TypeScript %s, strictest flags %s: our declarations and type tests',
  (version, strictest) => {
    expect(check(version, strictest, 'packages/*/src/*.test-d.ts', false)).toBe('')
  },
)

// Other people's declarations are not ours to check.
test.each(matrix)(
  "TypeScript %s, strictest flags %s: other people's unions",
  (version, strictest) => {
    expect(check(version, strictest, 'tests/types/*.test-d.ts', true)).toBe('')
  },
)

test.each(matrix)(
  'TypeScript %s, strictest flags %s: patterns agree with brute force',
  (version, strictest) => {
    writeFiles(folder, {
      'generated/chains.ts': chainsProgram(200, strictest),
      'generated/fits.ts': fitsProgram(200, strictest),
    })
    expect(check(version, strictest, join(folder, 'generated'), true)).toBe('')
  },
)

test.each(compilers)(
  'TypeScript %s, without strict: matches compile, and miss no case',
  (version) => {
    writeFiles(folder, {
      'loose/tsconfig.json': {
        compilerOptions: {
          strict: false,
          noEmit: true,
          target: 'es2022',
          module: 'esnext',
          moduleResolution: 'bundler',
          types: [],
        },
      },
      'loose/doors.ts': `import { create, when, whenPair, whenValue } from '@unions/helpers'
      import { cases } from '@unions/pattern'
      type Door = { type: 'open' } | { type: 'shut'; locked: boolean }
      declare const door: Door
      when(door, { open: () => false, _: (shut) => shut.locked })
      whenValue(door.type, { open: () => 1, shut: () => 2 })
      whenPair(door, door, { open: { _: () => false }, shut: { _: (shut) => shut.locked } })
      cases(door).on({ type: 'open' }, () => false).on({ type: 'shut' }, (shut) => shut.locked).exhaustive()
      create<Door>().isOpen(create<Door>().constructor('shut')({ locked: true }))
      // @ts-expect-error
      whenValue(door.type, { open: () => 1 })
      // @ts-expect-error
      whenPair(door, door, { open: { _: () => 1 }, shut: { open: () => 1 } })
      // @ts-expect-error
      cases(door).on({ type: 'open' }, () => 1).exhaustive()`,
    })
    expect(tsc(version, join(folder, 'loose'))).toBe('')
  },
)
