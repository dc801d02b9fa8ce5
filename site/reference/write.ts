// `npm run reference`: rewrites docs/reference. With `--check`, it only fails if that is out of date.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { readExports } from './exports.js'
import { pagesOf } from './pages.js'

const folder = fileURLToPath(new URL('../../docs/reference', import.meta.url))
const pages = pagesOf(await readExports())

if (process.argv.includes('--check')) {
  const saved = new Map(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.md'))
      .map((file) => [file.replaceAll('\\', '/'), readFileSync(join(folder, file), 'utf8')]),
  )
  const stale = [...new Set([...pages.keys(), ...saved.keys()])].filter(
    (file) => pages.get(file) !== saved.get(file),
  )
  if (stale.length > 0) throw new Error(`Out of date: ${stale.join(', ')}. Run npm run reference.`)
} else {
  rmSync(folder, { recursive: true, force: true })
  for (const [file, text] of pages) {
    mkdirSync(dirname(join(folder, file)), { recursive: true })
    writeFileSync(join(folder, file), text)
  }
}
