// A program must do the same with and without the rewrite.
import { inspect } from 'node:util'
import * as core from '@unions/core'
import * as helpers from '@unions/helpers'
import * as pattern from '@unions/pattern'
import { expect } from 'vitest'
import { rewrite } from '../../packages/unplugin/src/internal/rewriting/rewrite.js'
import { imports, prelude, unexpected } from './programs.js'

const modules = { '@unions/core': core, '@unions/helpers': helpers, '@unions/pattern': pattern }
const AsyncFunction = (async () => {}).constructor

/** Everything that a module logs, and the error that it ends with. */
async function trace(code, lower) {
  const lines = []
  const log = (value) => {
    lines.push(inspect(value, { depth: 9 }))
    return value
  }
  let hoisted = ''
  const body = code.replace(/import (\{.*?\}) from ([^;]+);/g, (_, names, from) => {
    hoisted += `const ${names.replaceAll(' as ', ': ')} = modules[${from}];`
    return ''
  })
  try {
    await AsyncFunction('modules', 'log', `'use strict';${hoisted}${lower(body)}`)(modules, log)
  } catch (error) {
    // The engine words these after the source text.
    const message = error.message.replace(
      /.*(is not a function|Cannot destructure|Cannot read).*/,
      '',
    )
    log([
      error.name,
      message,
      error.variant,
      error.value,
      error instanceof core.UnhandledVariantError,
    ])
  }
  return lines
}

/** Runs a program both ways, and gives what it logged. `lower` compiles what Node cannot run. */
export async function expectSame(program, lower = (body) => body) {
  const source = `${imports}\n${prelude}\n${program}`
  const { output, left } = rewrite(source, 'program.js')
  expect(unexpected(left)).toEqual([])
  const expected = await trace(source, lower)
  expect(await trace(output?.code ?? source, lower)).toEqual(expected)
  return expected
}
