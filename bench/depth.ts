// How deep a function can recurse through a handler before the stack overflows.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { unions } from '@unions/unplugin'
import { build } from 'esbuild'
import type { DepthResult } from './results.js'
import { each } from './suite.js'

const setup = `import { match } from '@unions/core'
  import { fold, matcher, when, whenValue } from '@unions/helpers'
  import { cases } from '@unions/pattern'
  const T = { ${each(200, (i) => `T${i}: 't${i}'`)} }, same = (x) => x
  const start = { type: 't0', tag: 't0' }, named = () => 1 + down(start)`

const again = '() => 1 + down(value)'
const made = `same(${again})`
const table = (size: number, name = (i: number) => `t${i}`, handler = again) =>
  `{ ${each(size, (i) => `${name(i)}: ${handler}`)} }`
const member = (i: number) => `[T.T${i}]`
const tupleArm = (i: number) => `.on([{ type: 't${i % 3}' }, { tag: 't${i % 4}' }], ${again})`
const nestedArm = (i: number) => `.on({ type: 't${i >> 1}', next: { type: 't${i}' } }, same)`
const memberArm = (i: number) => `.on({ next: { field${i}: T.T${i} } }, same)`

/** What the recursive function returns, by the name of the form. */
const forms: Record<string, string> = {
  '`when`': `when(value, ${table(4)})`,
  '`when`, enum of 200': `when(value, ${table(200, member)})`,
  '`when`, 200 named handlers': `when(value, ${table(200, (i) => `t${'0'.repeat(i + 1)}`, 'named')})`,
  '`match`': `match(value, ${table(4)})`,
  "`match` on a call's result, enum": `match(same(value), ${table(16, member, 'named')})`,
  '`match`, made handlers': `match(value, ${table(8, undefined, made)})`,
  '`match`, made handlers, enum of 200': `match(value, ${table(200, member, made)})`,
  '`whenValue`': `whenValue(value.type, ${table(4)})`,
  '`whenValue`, made handlers, numbers': `whenValue(0, ${table(4, String, made)})`,
  '`whenValue`, made handlers, enum': `whenValue(value.type, ${table(4, member, made)})`,
  '`fold`': `fold(value, {}, ${again})`,
  '`matcher`': `matcher(${table(4)})(value)`,
  '`cases`': `cases(value).on({ type: 't0' }, ${again}).exhaustive()`,
  '`cases`, in its fallback': `cases(same(value)).on({ type: T.T1 }, same).otherwise(${again})`,
  '`cases`, 12 arms on a tuple': `cases([value, value])${each(12, tupleArm, '')}.exhaustive()`,
  '`cases`, 30 nested arms': `cases(value)${each(30, nestedArm, '')}.otherwise(${again})`,
  '`cases`, 16 arms with an enum': `cases(value)${each(16, memberArm, '')}.otherwise(${again})`,
  '`cases`, in a named predicate': 'cases(value).on({ type: named }, same).exhaustive()',
}

async function depthOf(folder: string, body: string, plugin = false): Promise<number> {
  const [entry, outfile] = [join(folder, 'depth.js'), join(folder, 'depth.built.mjs')]
  writeFileSync(
    entry,
    `${setup}
    let depth = 0
    function down(value) { depth++; ${body} }
    try { down(start) } catch (error) { if (!(error instanceof RangeError)) throw error }
    console.log(String(depth))`,
  )
  const plugins = plugin ? [unions.esbuild()] : []
  await build({ entryPoints: [entry], outfile, bundle: true, format: 'esm', plugins })
  // Optimised code has other frames, and when it takes over is a matter of timing.
  return Number(execFileSync(process.execPath, ['--jitless', outfile], { stdio: 'pipe' }))
}

export async function measureDepths(folder: string): Promise<DepthResult[]> {
  const byHand = await depthOf(folder, "switch (value.type) { case 't0': return 1 + down(value) }")
  const results: DepthResult[] = []
  for (const [name, call] of Object.entries(forms)) {
    const without = await depthOf(folder, `return ${call}`)
    results.push({
      name,
      byHand,
      without,
      withPlugin: await depthOf(folder, `return ${call}`, true),
    })
  }
  return results
}
