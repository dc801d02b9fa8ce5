import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { afterAll, expect, onTestFinished } from 'vitest'

const executablePath = process.env.PATH.split(delimiter)
  .flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  )
  .find(existsSync)
if (!executablePath) throw new Error('This test needs chromium on the PATH')

const browser = await chromium.launch({ executablePath })
afterAll(() => browser.close())

export const phone = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true }

/** A page for one test, which fails if the page throws. */
export async function newPage(options) {
  const page = await browser.newPage(options)
  const errors = []
  page.on('pageerror', (error) => errors.push(error))
  onTestFinished(async () => {
    await page.close()
    expect(errors).toEqual([])
  })
  return page
}

export const eventually = (read) => expect.poll(read, { timeout: 20_000 })
