import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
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
const nameIn = (page, word) =>
  page.locator('.twoslash-hover').getByText(word, { exact: true }).first()
const popupsOf = (page) => () => page.locator('.v-popper__popper--shown').allTextContents()
const bottomOf = (element) => element.evaluate((each) => each.getBoundingClientRect().bottom)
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

test('the sidebar keeps its width and its arrows as the window grows', async () => {
  const page = await openOn({}, 'docs/guide.html')
  for (const width of [1439, 1440, 1500, 1599, 1600, 1920]) {
    await page.setViewportSize({ width, height: 800 })
    const sidebar = await page.locator('.VPSidebar').boundingBox()
    const arrow = await page.locator('.VPSidebar .caret-icon').first().boundingBox()
    expect(sidebar.width, `at ${width}px`).toBeGreaterThanOrEqual(272)
    expect(arrow.x + arrow.width, `at ${width}px`).toBeLessThan(sidebar.width)
  }
})

test.each([1440, 1600])('at %i px, an example has room for 100 characters', async (width) => {
  const page = await openOn({ viewport: { width, height: 800 } }, 'docs/guide.html')
  const cutOff = await page
    .locator('pre.twoslash')
    .first()
    .evaluate((example) => {
      example.firstChild.textContent = 'x'.repeat(100)
      return example.scrollWidth - example.clientWidth
    })
  expect(cutOff).toBe(0)
})

test.each([1280, 1920])('at %i px, no code is cut off', async (width) => {
  const page = await openOn({ viewport: { width, height: 800 } }, '')
  for (const path of ['', 'docs/installing.html', 'docs/reference/helpers/types.html']) {
    await page.goto(home + path)
    const cutOff = await page
      .locator('main pre:visible')
      .evaluateAll((blocks) => blocks.filter((each) => each.scrollWidth > each.clientWidth).length)
    expect(cutOff, path).toBe(0)
  }
})

test('on a phone, the first screen has the install command and a link to the guide', async () => {
  const page = await openOn(phone, '')
  const link = page.getByRole('link', { name: 'read the guide' })
  expect(await bottomOf(link)).toBeLessThan(phone.viewport.height)
  expect(await bottomOf(page.getByText('tarballs'))).toBeLessThan(phone.viewport.height)
  await link.tap()
  await eventually(() => page.url()).toBe(`${home}docs/guide.html`)
})

test('on a laptop, the first screen has the install command, venum, steps and match', async () => {
  const page = await openOn({ viewport: { width: 1280, height: 800 } }, '')
  for (const hasText of ['tarballs', 'venum(', 'steps(', 'match('])
    expect(await bottomOf(page.locator('.line', { hasText }).first()), hasText).toBeLessThan(800)
})

/** How light an element looks at a point, from 0 to 255. A negative `x` counts from its right. */
async function lightnessOf(element, x, y) {
  const png = (await element.screenshot({ scale: 'css' })).toString('base64')
  return element.page().evaluate(
    async ([png, x, y]) => {
      const image = await createImageBitmap(
        await (await fetch(`data:image/png;base64,${png}`)).blob(),
      )
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d')
      canvas.drawImage(image, 0, 0)
      const [red, green, blue] = canvas.getImageData(x < 0 ? image.width + x : x, y, 1, 1).data
      return (red + green + blue) / 3
    },
    [png, x, y],
  )
}

test.each(['light', 'dark'])(
  'on a phone in the %s theme, a wide table has a shadow on the side that is cut off',
  async (colorScheme) => {
    const page = await openOn({ ...phone, colorScheme }, 'bench/')
    const table = page.locator('#bytes ~ table').first()
    const shaded = async (x) =>
      Math.abs((await lightnessOf(table, x, 4)) - (await lightnessOf(table, 160, 4))) > 30
    expect([await shaded(3), await shaded(-4)]).toEqual([false, true])
    await table.evaluate((each) => each.scrollTo(each.scrollWidth, 0))
    expect([await shaded(3), await shaded(-4)]).toEqual([true, false])
  },
)

test.each([
  ['light', [255, 28]],
  ['dark', [28, 255]],
])(
  "the chart follows the site's theme, on a system that is %s",
  async (colorScheme, [before, after]) => {
    const page = await openOn({ colorScheme }, 'docs/performance.html')
    const background = async () => Math.round(await lightnessOf(page.locator('main img'), 2, 300))
    expect(await background()).toBe(before)
    await page.getByRole('switch').first().click()
    await eventually(background).toBe(after)
  },
)

test.each([true, false])('the theme switch has a name, with scripts: %s', async (enabled) => {
  const page = await newPage({ javaScriptEnabled: enabled })
  await page.goto(home)
  expect(await page.getByRole('switch', { name: 'Dark theme' }).count()).toBe(1)
})

/** The contrast of two colours, each as red, green and blue from 0 to 255, as WCAG defines it. */
function contrastOf(...colours) {
  const linear = (part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4)
  const [one, other] = colours
    .map((colour) => colour.map((part) => linear(part / 255)))
    .map(([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05)
  return Math.max(one / other, other / one)
}

test.each(['light', 'dark'])(
  'in the %s theme, all code has a contrast of 4.5:1',
  async (colorScheme) => {
    const page = await openOn({ colorScheme }, 'docs/guide.html')
    const style = await page
      .locator('div.language-ts')
      .first()
      .evaluate((block) => getComputedStyle(block).backgroundColor)
    const background = style.match(/\d+/g).map(Number)
    const html = [...builtPages().values()].join()
    const colours = new Set(html.match(new RegExp(`(?<=--shiki-${colorScheme}:#)\\w{6}`, 'g')))
    for (const selector of ['.twoslash-error-line', '.lang']) {
      const text = page.locator(selector).first()
      const colour = await text.evaluate((each) => getComputedStyle(each).color)
      const contrast = contrastOf(colour.match(/\d+/g).map(Number), background)
      expect(contrast, selector).toBeGreaterThanOrEqual(4.5)
    }
    expect(colours.size).toBeGreaterThan(4)
    expect(
      [...colours].filter((hex) => contrastOf([...Buffer.from(hex, 'hex')], background) < 4.5),
    ).toEqual([])
  },
)

test("on a phone, the sidebar's links are tab stops only while it is open", async () => {
  const page = await openOn(phone, 'docs/guide.html')
  const menu = page.getByRole('button', { name: 'Menu', exact: true })
  // The first stop after the menu is the outline's button.
  async function secondStopIn(selector) {
    await menu.focus()
    for (const key of ['Tab', 'Tab']) await page.keyboard.press(key)
    return page.locator(`${selector} :focus`).count()
  }
  expect(await secondStopIn('main')).toBe(1)
  await menu.tap()
  await eventually(() => secondStopIn('.VPSidebar')).toBe(1)
})

test("on a phone, the guide's last table shows every column", async () => {
  const table = (await openOn(phone, 'docs/guide.html')).getByRole('table').last()
  expect(await table.evaluate((each) => each.scrollWidth - each.clientWidth)).toBe(0)
})

/** Opens a page and searches from it. */
async function searchFor(words, path = '', device = {}) {
  const page = await openOn(device, path)
  await page.getByRole('button', { name: 'Search' }).click()
  await page.getByRole('searchbox').fill(words)
  return page
}
const firstResultOf = (page) => page.getByRole('listbox').getByRole('link').first()

test("a search for an error's name finds only the users' pages", async () => {
  const page = await searchFor('MissingCase')
  const results = () => page.getByRole('listbox').innerText()
  await eventually(results).toContain('A missing case is an error')
  expect(await results()).not.toContain('How the types work')
})

test("a search for any function's name finds its own page first", async () => {
  const urls = [...builtPages().keys()].filter((url) => /\/reference\/\w+\/(?!types\.)/.test(url))
  expect(urls.length).toBeGreaterThan(40)
  const page = await searchFor('')
  for (const url of urls) {
    const name = basename(url, '.html')
    await page.getByRole('searchbox').fill(name)
    await eventually(() => firstResultOf(page).evaluate((link) => link.href)).toBe(
      `${url}#${name.toLowerCase()}`,
    )
  }
})

test.each([
  ['need', 'docs/reference/helpers/steps.html#need'],
  ['_', 'docs/guide.html#_-handles-the-rest'],
])('a search for %s finds where it is defined first', async (word, path) => {
  expect(await firstResultOf(await searchFor(word)).getAttribute('href')).toBe(base + path)
})

test("the reference's index has a row for need", () => {
  expect(builtPages().get(`${home}docs/reference/index.html`)).toContain('steps.html#need"')
})

test('a search for pnpm finds an install that works with it', async () => {
  const page = await searchFor('pnpm')
  expect(await firstResultOf(page).getAttribute('href')).toBe(
    `${base}docs/installing.html#with-pnpm-yarn-or-bun`,
  )
})

describe.each([
  ['another page', ''],
  ['the same page', 'docs/guide.html'],
])('after a search that leads to %s', (_, path) => {
  test.each([
    ['Enter', (page) => page.keyboard.press('Enter')],
    ['a click', (page) => firstResultOf(page).click()],
  ])('by %s, Tab goes on from the heading', async (_, choose) => {
    const page = await searchFor('Which function to choose', path)
    await firstResultOf(page).waitFor()
    await choose(page)
    await page.locator('#which-function-to-choose:focus').waitFor()
    await page.keyboard.press('Tab')
    expect(await page.locator(':focus').getAttribute('href')).toBe('#which-function-to-choose')
  })
})

describe.each([
  ['its button', '.DocSearch-Button', 'Enter'],
  ['a heading', '#a-first-pattern .header-anchor', 'Control+k'],
])('after a search from %s', (_, selector, key) => {
  test.each([
    ['Escape', (page) => page.keyboard.press('Escape')],
    ['a click outside', (page) => page.mouse.click(5, 400)],
  ])('%s returns the focus', async (_, close) => {
    const page = await openOn({}, 'docs/guide.html')
    await page.locator(selector).press(key)
    await page.getByRole('searchbox').fill('match')
    await firstResultOf(page).waitFor()
    await close(page)
    await page.getByRole('searchbox').waitFor({ state: 'detached' })
    // The search box moves the focus too, in a timer.
    await page.evaluate('new Promise((resolve) => setTimeout(resolve))')
    expect(await page.locator(`${selector}:focus`).count()).toBe(1)
  })
})

test.each([
  ['when', 1, 'This call returns: string'],
  ['venum', 1, 'This call returns: Variant<"empty", undefined>'],
  ['steps', 1, 'Variant<"unset", string>'],
  ['need', 1, 'function need(variant, tag) // With yield*, this call gives: string'],
  ['on', 0, 'This call returns a chain'],
  ['exhaustive', 0, 'This call returns: string'],
])('a hover on a call of %s shows its result', async (word, imports, expected) => {
  const page = await openOn({}, 'docs/guide.html')
  await page.locator('.twoslash-hover').getByText(word, { exact: true }).nth(imports).hover()
  const code = page.locator('.v-popper__popper--shown .twoslash-popup-code')
  await eventually(async () => (await code.innerText()).replace(/\s+/g, ' ')).toContain(expected)
  const cutOff = await code.evaluate(
    (each) => each.parentNode.scrollWidth - each.parentNode.clientWidth,
  )
  expect(cutOff).toBe(0)
})

test.each(['cases', 'casesFor'])('%s says that it throws UnmatchedValueError', async (name) => {
  const page = await openOn({}, `docs/reference/pattern/${name}.html`)
  expect(await page.locator('#throws + ul').innerText()).toContain('UnmatchedValueError')
})

test('an example is one tab stop, in which the arrow keys show each type', async () => {
  const page = await openOn({}, 'docs/guide.html')
  const example = page.locator('pre.twoslash').first()
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  await page.locator('.language-ts').getByRole('button', { name: 'Copy Code' }).first().focus()
  await press('Tab')
  const hint = await example.evaluate(
    (each) => getComputedStyle(each.parentNode, '::after').content,
  )
  expect(hint).toContain('show types')

  await press('ArrowRight', 'ArrowRight')
  await eventually(popupsOf(page)).toEqual([expect.stringMatching(/^type Job =/)])
  const described = await page.locator(':focus').getAttribute('aria-describedby')
  expect(await page.locator(`[id="${described}"]`).textContent()).toMatch(/^type Job =/)
  await press('ArrowLeft')
  await eventually(popupsOf(page)).toEqual([expect.stringMatching(/^function when\(/)])
  await press('Escape')
  await eventually(popupsOf(page)).toEqual([])

  await press('ArrowRight')
  await eventually(popupsOf(page)).toHaveLength(1)
  await press('Tab')
  await eventually(popupsOf(page)).toEqual([])
  expect(await example.locator(':focus').count()).toBe(0)
})

describe('when the pointer leaves a name diagonally, towards its popup', () => {
  async function leave() {
    // Tall enough that the popup opens below the name, with room for the pointer past it.
    const page = await openOn({ viewport: { width: 1280, height: 1200 } }, 'docs/guide.html')
    await page.clock.install()
    await nameIn(page, 'when').hover()
    await page.locator('.v-popper__popper--show-to').waitFor()
    const { x, y, width, height } = await nameIn(page, 'when').boundingBox()
    await page.mouse.move(x + width - 8, y + height - 8)
    await page.mouse.move(x + width - 4, y + height - 4)
    return { page, x: x + width, y: y + height }
  }

  test('the popup closes if the pointer stops elsewhere', async () => {
    const { page, x, y } = await leave()
    await page.mouse.move(x + 300, y + 300)
    await eventually(popupsOf(page)).toEqual([])
  })

  test('the popup stays while the pointer is on it, even after a click', async () => {
    const { page, x, y } = await leave()
    await page.mouse.click(x + 20, y + 20)
    await page.clock.runFor(1000)
    expect(await popupsOf(page)()).toHaveLength(1)
    await page.mouse.move(0, 0)
    await eventually(popupsOf(page)).toEqual([])
  })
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
    const page = await searchFor('whenPair', '', device)
    await firstResultOf(page).click()
    await eventually(() => page.url()).toContain('docs/reference/helpers/whenPair.html')
    await eventually(() => page.getByRole('main').textContent()).toContain('whenPair(a, b, table)')
  })

  test.each([
    ['rest', /rest: \{\s+type: "queued";\s+\} \| \{\s+type: "running";\s+\}/],
    ['queued', /^queued: \(\) => string$/],
    ['when', /^function when\(value, handlers\)\s*function when\(value, key, handlers\)Calls the/],
    ['match', /^function match\(variant, handlers\)\w/],
    ['on', /^\.on\(pattern, handler\)\s*\.on\(pattern, test, handler\).*Adds an arm/s],
  ])('a %s in the guide explains itself, within the screen', async (word, expected) => {
    const page = await open('docs/guide.html')
    await nameIn(page, word)[point]()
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
