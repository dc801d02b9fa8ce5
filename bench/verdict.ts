// Prints how a run met the targets, and fails if it missed one. By default it reads `results.json`.
import { readFileSync } from 'node:fs'
import { targetsOf } from './targets.js'

const file = process.argv[2] ?? new URL('results.json', import.meta.url)
const targets = targetsOf(JSON.parse(readFileSync(file, 'utf8')))
console.table(targets)
if (targets.some(([, , result]) => result !== 'met')) process.exitCode = 1
