import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { preview } from 'vite'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { eventually, newPage, phone } from '../support/browser.js'
import { fromRoot } from '../support/paths.js'
import { run, scratch } from '../support/run.js'

// GitHub Pages serves a site from a folder, and not from the root.
const base = '/manual/'
const outDir = scratch()
let server
let home

beforeAll(async () => {
  // This fails on a dead link, an example that does not compile, or a reference that is out of date.
  run(fromRoot('site'), 'npm', 'run', 'build', '--', '--outDir', outDir, '--base', base)
  server = await preview({
    configFile: false,
    appType: 'mpa',
    base,
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  })
  home = server.resolvedUrls.local[0]
})
afterAll(() => server?.close())

/** The HTML of each page, by its URL. */
const builtPages = () =>
  new Map(
    readdirSync(outDir, { recursive: true })
      .filter((file) => file.endsWith('.html'))
      .map((file) => [new URL(file, home).href, readFileSync(join(outDir, file), 'utf8')]),
  )

/** Opens a page, once it is more than HTML. */
async function openOn(device, path) {
  const page = await newPage(device)
  await page.goto(home + path)
  await page.waitForFunction("document.querySelector('#app').__vue_app__")
  return page
}
const textOf = async (path) => (await openOn({}, path)).getByRole('main').innerText()

// VitePress checks neither the sidebar, nor that a link's heading exists.
test('every link leads to a page, and to a heading that it has', () => {
  const pages = builtPages()
  const links = [...pages].flatMap(([page, html]) =>
    [...html.matchAll(/<a [^>]*href="(?!https?:)([^"]*)"/g)].map(([, href]) => ({ page, href })),
  )
  const dead = links.filter(({ page, href }) => {
    const [path, id] = new URL(href, page).href.split('#')
    const html = pages.get(path.replace(/\/$/, '/index.html'))
    return !html || (id && !html.includes(` id="${decodeURIComponent(id)}"`))
  })
  expect(links.length).toBeGreaterThan(pages.size)
  expect(dead).toEqual([])
})

test('every page is in the sidebar, once', () => {
  const pages = builtPages()
  const sidebar = pages.get(`${home}index.html`).match(/<aside class="VPSidebar".*?<\/aside>/s)[0]
  const unlisted = [...pages.keys()]
    .map((url) => new URL(url).pathname.replace(/index\.html$/, ''))
    .filter((path) => sidebar.split(`href="${path}"`).length !== 2)
  expect(unlisted).toEqual([`${base}404.html`])
})

test('every TypeScript example has hovers', () => {
  const examples = [...builtPages().values()].flatMap(
    (html) => html.match(/<div class="language-ts[ "].*?<\/pre>/gs) ?? [],
  )
  expect(examples.length).toBeGreaterThan(50)
  expect(examples.filter((html) => !html.includes('twoslash-hover'))).toEqual([])
})

test('a line break between a link and code is a space', async () => {
  expect(await textOf('docs/guide.html')).toContain('install helpers')
})

test("a link to a source file leads to it, or else shows the file's path", () => {
  const pages = builtPages()
  expect(pages.get(`${home}examples/index.html`)).toContain('examples/order-board/src/state.ts')
  expect(pages.get(`${home}packages/unplugin/index.html`)).toContain('tests/plugin/fixtures')
})

test.each([1200, 1366, 1400])('at %i px, a page has one outline', async (width) => {
  const page = await openOn({ viewport: { width, height: 800 } }, 'docs/guide.html')
  await eventually(() => page.getByText('On this page').filter({ visible: true }).count()).toBe(1)
})

test("on a phone, the guide's last table shows every column", async () => {
  const table = (await openOn(phone, 'docs/guide.html')).getByRole('table').last()
  expect(await table.evaluate((each) => each.scrollWidth - each.clientWidth)).toBe(0)
})

test("a search for an error's name finds only the users' pages", async () => {
  const page = await openOn({}, '')
  await page.getByRole('button', { name: 'Search' }).click()
  await page.getByRole('searchbox').fill('MissingCase')
  const results = () => page.getByRole('listbox').innerText()
  await eventually(results).toContain('A missing case is an error')
  expect(await results()).not.toContain('How the types work')
})

test("the guide's missing case shows its error, and no comment that would hide it", async () => {
  const page = await openOn({}, 'docs/guide.html')
  const example = page.locator('.language-ts', { has: page.locator('.twoslash-error-line') })
  expect(await example.innerText()).toContain(`of type 'MissingCase<"failed">'`)
  expect(await example.innerText()).not.toContain('// @')
})

describe.each([
  ['a desktop', { viewport: { width: 1280, height: 800 } }, 'hover'],
  ['a phone', phone, 'tap'],
])('on %s', (_, device, point) => {
  const open = (path) => openOn(device, path)

  test("search leads to a function's page", async () => {
    const page = await open('')
    await page.getByRole('button', { name: 'Search' }).click()
    await page.getByRole('searchbox').fill('whenPair')
    await page.getByRole('listbox').getByRole('link').first().click()
    await eventually(() => page.url()).toContain('docs/reference/helpers/whenPair.html')
    await eventually(() => page.getByRole('main').textContent()).toContain('whenPair(a, b, table)')
  })

  test.each([
    ['rest', /rest: \{\s+type: "queued";\s+\} \| \{\s+type: "running";\s+\}/],
    ['queued', /^queued: \(\) => string$/],
    ['when', /^function when\s*Calls the handler for a value's tag/],
  ])('a %s in the guide explains itself, within the screen', async (word, expected) => {
    const page = await open('docs/guide.html')
    await page.locator('.twoslash-hover').getByText(word, { exact: true }).first()[point]()
    const popup = page.locator('.v-popper__popper--shown')
    await eventually(() => popup.allTextContents()).toEqual([expect.stringMatching(expected)])
    const { x, width } = await popup.boundingBox()
    expect(x).toBeGreaterThanOrEqual(0)
    expect(x + width).toBeLessThanOrEqual(device.viewport.width)
  })

  test.each(['', 'docs/guide.html', 'docs/limits.html', 'docs/performance.html'])(
    '/%s does not scroll sideways',
    async (path) => {
      const page = await open(path)
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(
        device.viewport.width,
      )
    },
  )
})
