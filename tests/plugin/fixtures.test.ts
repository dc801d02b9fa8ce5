// Shows a reviewer the plugin's output. To accept a change to it: npm test -- --update
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import unions from '@unions/unplugin/vite'
import { expect, test } from 'vitest'
import { fromRoot } from '../support/paths.js'

const folder = fromRoot('tests/plugin/fixtures')

test.each(readdirSync(folder).filter((name) => name.includes('.before.')))('%s', async (name) => {
  const file = join(folder, name)
  const { code } = await unions().transform.handler(readFileSync(file, 'utf8'), file)
  await expect(code).toMatchFileSnapshot(join(folder, name.replace('.before.', '.after.')))
})
