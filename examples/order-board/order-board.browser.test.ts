import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { build, preview } from 'vite'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { eventually, newPage, phone } from '../../tests/support/browser.js'
import { fromRoot } from '../../tests/support/paths.js'
import { scratch } from '../../tests/support/run.js'

describe.each([
  ['with', 'production'],
  ['without', 'plain'],
])('built %s the plugin', (_, mode) => {
  const outDir = scratch()
  const config = {
    root: fromRoot('examples/order-board'),
    mode,
    logLevel: 'error',
    build: { outDir, minify: false },
  }
  let server
  beforeAll(async () => {
    process.env.NODE_ENV = 'production'
    await build(config)
    server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } })
  })
  afterAll(() => server.close())

  async function open(prepare, options) {
    const page = await newPage(options)
    await prepare?.(page)
    await page.goto(server.resolvedUrls.local[0])
    return page
  }
  const column = (page, name) => () =>
    page.getByRole('region', { name }).getByRole('heading', { level: 3 }).allTextContents()
  const texts = (page, role) => () => page.getByRole(role).allTextContents()

  test('loads and groups the orders, with no notice', async () => {
    let held
    const page = await open((page) =>
      page.route('**/market.json', (route) => {
        held = route
      }),
    )
    await eventually(texts(page, 'status')).toEqual(['Loading orders…'])
    await eventually(() => held).toBeDefined()
    await held.continue()

    await eventually(column(page, 'New')).toEqual(['Order 103', 'Order 104', 'Order 105'])
    await eventually(column(page, 'Packed')).toEqual(['Order 102'])
    await eventually(column(page, 'Shipped')).toEqual(['Order 101'])
    expect(await texts(page, 'status')()).toEqual([])
  })

  test('survives an event from a newer server', async () => {
    const page = await open()
    await page.getByLabel('Shop').selectOption({ label: 'Park (demo: unknown update)' })
    // It was packed after the unknown event.
    await eventually(column(page, 'Packed')).toEqual(['Order 201'])
    await eventually(texts(page, 'status')).toEqual([
      'Skipped an update: “giftWrapped” for order 201 (not understood).',
    ])
  })

  test('an order goes all the way by keyboard, and keeps the focus', async () => {
    const page = await open()
    await eventually(column(page, 'Packed')).toEqual(['Order 102'])
    for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key)
    await eventually(column(page, 'Packed')).toEqual(['Order 102', 'Order 103'])
    await page.keyboard.press('Enter')
    await eventually(column(page, 'Shipped')).toEqual(['Order 101', 'Order 103'])
    expect(await page.locator(':focus').getAttribute('id')).toBe('order-103')
  })

  test('shows the empty and failed states, and recovers', async () => {
    const page = await open()
    await page.getByLabel('Shop').selectOption('harbour')
    await eventually(texts(page, 'status')).toEqual(['No orders yet.'])
    await page.getByLabel('Shop').selectOption({ label: 'Station (demo: error 404)' })
    await eventually(texts(page, 'alert')).toEqual([
      expect.stringContaining('The server answered 404.'),
    ])

    await page.route('**/station.json', (route) =>
      route.fulfill({ json: [{ type: 'placed', id: 1, items: 'Tea' }] }),
    )
    await page.getByRole('button', { name: 'Reload' }).click()
    await eventually(column(page, 'New')).toEqual(['Order 1'])
  })

  const answering = (answer) => (page) =>
    page.route('**/market.json', (route) => route.fulfill(answer))
  const placed = (id, items = 'Tea') => ({ type: 'placed', id, items })
  const packed = (id) => ({ type: 'packed', id, shelf: 'A' })
  const shipped = (id) => ({ type: 'shipped', id, by: 'van' })

  test.each(['null', '{"events":[]}', '<!doctype html><p>Sign in'])(
    'an answer of %s shows the failed panel',
    async (body) => {
      const page = await open(answering({ body }))
      await eventually(texts(page, 'alert')).toEqual([
        expect.stringContaining('The answer was not a list of updates.'),
      ])
    },
  )

  test('no answer is told from a wrong one', async () => {
    const page = await open((page) => page.route('**/market.json', (route) => route.abort()))
    await eventually(texts(page, 'alert')).toEqual([expect.stringContaining('no answer')])
  })

  test.each([
    ['never answers', () => {}],
    ['stalls in its answer', (response) => response.write('[')],
  ])('a server that %s is given up on', async (_, answer) => {
    const stalling = createServer((_request, response) => {
      response.setHeader('access-control-allow-origin', '*')
      answer(response)
    }).listen(0, '127.0.0.1')
    await once(stalling, 'listening')
    onTestFinished(() => stalling.close().closeAllConnections())
    const asked = once(stalling, 'request')
    const page = await open(async (page) => {
      await page.clock.install()
      const url = `http://127.0.0.1:${stalling.address().port}`
      await page.route('**/market.json', (route) => route.continue({ url }))
    })
    await asked
    await page.clock.fastForward(10_000)
    await eventually(texts(page, 'alert')).toEqual([
      expect.stringContaining('The server took more than 10 seconds.'),
    ])
  })

  test('a damaged event is skipped', async () => {
    const page = await open(
      answering({ json: [null, { id: 2 }, placed(3, { name: 'Tea' }), placed(1)] }),
    )
    await eventually(column(page, 'New')).toEqual(['Order 1'])
    await eventually(texts(page, 'status')).toEqual([
      'Skipped 3 updates: null (not understood), {"id":2} (not understood), “placed” for order 3 (not understood).',
    ])
  })

  test('an event for an unknown order is named', async () => {
    const page = await open(answering({ json: [placed(1), packed(2), shipped(3)] }))
    await eventually(column(page, 'New')).toEqual(['Order 1'])
    await eventually(texts(page, 'status')).toEqual([
      'Skipped 2 updates: “packed” for order 2 (no such order yet), “shipped” for order 3 (no such order yet).',
    ])
  })

  test('events that come before their order is placed are skipped', async () => {
    const page = await open(answering({ json: [packed(1), shipped(1), placed(1)] }))
    await eventually(column(page, 'New')).toEqual(['Order 1'])
    await eventually(texts(page, 'status')).toEqual([expect.stringContaining('Skipped 2 updates')])
  })

  test.each([
    ['unreadable', [null, { type: 'giftWrapped', id: 1 }]],
    ['for unknown orders', [packed(1), shipped(2)]],
  ])('if all events are %s, it does not claim that there are no orders', async (_, json) => {
    const page = await open(answering({ json }))
    await eventually(texts(page, 'status')).toEqual([
      expect.stringContaining('Skipped 2 updates'),
      'No orders could be read.',
    ])
  })

  test('on a phone, a long notice leaves the orders on the screen', async () => {
    const json = [placed(1), ...Array(100).fill('x'.repeat(200))]
    const page = await open(answering({ json }), phone)
    const { y } = await page.getByRole('heading', { name: 'Order 1' }).boundingBox()
    expect(y).toBeLessThan(phone.viewport.height)
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(phone.viewport.width)
  })

  test('a repeated event makes no second card', async () => {
    const page = await open(answering({ json: [placed(1), packed(1), placed(1)] }))
    await eventually(column(page, 'Packed')).toEqual(['Order 1'])
    expect(await page.getByRole('heading', { level: 2 }).allTextContents()).toEqual([
      'New 0',
      'Packed 1',
      'Shipped 0',
    ])
  })

  test.each([
    ['packed again', [placed(1), packed(1), shipped(1), packed(1)]],
    ['packed late', [placed(1), shipped(1), packed(1)]],
    ['placed again', [placed(1), shipped(1), placed(1)]],
  ])('a shipped order that is %s stays shipped', async (_, json) => {
    const page = await open(answering({ json }))
    await eventually(column(page, 'Shipped')).toEqual(['Order 1'])
    expect(await page.getByRole('listitem').count()).toBe(1)
  })

  test.each(['Enter', 'Space'])('holding %s on Pack does not ship the order', async (key) => {
    const page = await open(answering({ json: [placed(1)] }))
    await page.getByRole('button', { name: 'Pack order 1' }).focus()
    // Each `down` after the first is a repeat.
    for (let presses = 0; presses < 5; presses++) await page.keyboard.down(key)
    await page.keyboard.up(key)
    await eventually(column(page, 'Packed')).toEqual(['Order 1'])

    await page.keyboard.press(key)
    await eventually(column(page, 'Shipped')).toEqual(['Order 1'])
  })

  test.each(['Space', 'Enter'])(
    'after a click on Pack, %s does not ship the order',
    async (key) => {
      const page = await open(answering({ json: [placed(1)] }))
      await page.getByRole('button', { name: 'Pack order 1' }).click()
      await eventually(() => page.locator(':focus').getAttribute('id')).toBe('order-1')
      await page.keyboard.press(key)
      expect(await column(page, 'Packed')()).toEqual(['Order 1'])

      for (const next of ['Tab', key]) await page.keyboard.press(next)
      await eventually(column(page, 'Shipped')).toEqual(['Order 1'])
    },
  )

  /** Clicks one Pack button after another. The clicks carry times that are `pause` ms apart. */
  async function packQuickly(pause, clicks) {
    const page = await open(answering({ json: [placed(1), placed(2), placed(3)] }))
    const devtools = await page.context().newCDPSession(page)
    const start = Date.now()
    for (const [index, { id, clickCount }] of clicks.entries()) {
      const { x, y } = await page.getByRole('button', { name: `Pack order ${id}` }).boundingBox()
      const timestamp = (start + index * pause) / 1000
      const click = { x: x + 10, y: y + 10, button: 'left', clickCount, timestamp }
      for (const type of ['mousePressed', 'mouseReleased'])
        await devtools.send('Input.dispatchMouseEvent', { type, ...click })
    }
    return page
  }
  const packedOn = (page) => column(page, 'Packed')()
  // Each card moves up under the pointer, and the browser counts the clicks in that place.
  const inOnePlace = (...ids) => ids.map((id, index) => ({ id, clickCount: index + 1 }))

  test.each([
    ['a double-click', 150, inOnePlace(1, 2)],
    ['a slow double-click', 450, inOnePlace(1, 2)],
    ['a triple click', 150, inOnePlace(1, 2, 2)],
  ])('%s packs one order', async (_, pause, clicks) => {
    expect(await packedOn(await packQuickly(pause, clicks))).toEqual(['Order 1'])
  })

  test('on a phone, a slow double tap packs one order', async () => {
    const page = await open(answering({ json: [placed(1), placed(2)] }), phone)
    const devtools = await page.context().newCDPSession(page)
    const { x, y } = await page.getByRole('button', { name: 'Pack order 1' }).boundingBox()
    await page.evaluate("taps = []; addEventListener('click', (tap) => taps.push(tap.detail))")
    const start = Date.now()
    const touch = (type, touchPoints, ms) =>
      devtools.send('Input.dispatchTouchEvent', {
        type,
        touchPoints,
        timestamp: (start + ms) / 1000,
      })
    // Sent together, as the browser also ends a double tap by its own clock.
    await Promise.all(
      [0, 300].flatMap((ms) => [
        touch('touchStart', [{ x: x + 10, y: y + 10 }], ms),
        touch('touchEnd', [], ms + 30),
      ]),
    )
    await eventually(() => page.evaluate('taps')).toEqual([1, 2])
    expect(await packedOn(page)).toEqual(['Order 1'])
  })

  test.each(['Space', 'Enter'])('after a double-click, %s moves no order', async (key) => {
    const page = await packQuickly(150, inOnePlace(1, 2))
    await eventually(() => page.locator(':focus').getAttribute('id')).toBe('order-1')
    await page.keyboard.press(key)
    expect(await packedOn(page)).toEqual(['Order 1'])
  })

  test.each([
    ['an empty column', [placed(1), packed(1)], 'Ship order 1'],
    ['the page below the board', [placed(3), placed(2), placed(1)], 'Pack order 1'],
  ])('a double-click that ends on %s leaves the focus on the card', async (_, json, name) => {
    const page = await open(answering({ json }))
    await page.getByRole('button', { name }).dblclick()
    expect(await page.evaluate('document.activeElement.id')).toBe('order-1')
  })

  test('a double-click on a word still selects it', async () => {
    const page = await open(answering({ json: [placed(1)] }))
    await page.getByRole('button', { name: 'Pack order 1' }).click()
    await page.getByText('Tea').dblclick({ position: { x: 5, y: 10 } })
    expect(await page.evaluate('String(getSelection())')).toBe('Tea')
  })

  test.each(['Space', 'Enter'])('after a drag off Pack, %s moves no order', async (key) => {
    const page = await open(answering({ json: [placed(1)] }))
    await page.getByRole('button', { name: 'Pack order 1' }).hover()
    await page.mouse.down()
    await page.mouse.move(0, 0)
    await page.mouse.up()
    await page.keyboard.press(key)
    expect(await packedOn(page)).toEqual([])
  })

  test('single clicks all count, however quick', async () => {
    const clicks = [3, 2, 1].map((id) => ({ id, clickCount: 1 }))
    expect(await packedOn(await packQuickly(0, clicks))).toEqual(['Order 1', 'Order 2', 'Order 3'])
  })

  test('on a phone, a tap does not scroll the page', async () => {
    const page = await open(
      answering({ json: [1, 2, 3, 4, 5, 6, 7, 8].map((id) => placed(id)) }),
      phone,
    )
    await page.getByRole('button', { name: 'Pack order 1' }).tap()
    await eventually(column(page, 'Packed')).toEqual(['Order 1'])
    expect(await page.evaluate('scrollY')).toBe(0)
  })

  test('on a phone, a long word keeps the button on the screen', async () => {
    const page = await open(answering({ json: [placed(1, 'x'.repeat(200))] }), phone)
    const { x, width } = await page.getByRole('button', { name: 'Pack order 1' }).boundingBox()
    expect(x + width).toBeLessThan(phone.viewport.width)
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(phone.viewport.width)
  })

  test('says that moves are not saved', async () => {
    const page = await open()
    await eventually(() => page.getByText('moves are not saved').isVisible()).toBe(true)
  })

  test('the bundle holds only the exports that the app needs', async () => {
    const assets = join(outDir, 'assets')
    const code = readFileSync(
      join(
        assets,
        readdirSync(assets).find((file) => file.endsWith('.js')),
      ),
      'utf8',
    )
    const packages = await Promise.all([
      import('@unions/core'),
      import('@unions/array'),
      import('@unions/helpers'),
    ])
    const kept = [...new Set(packages.flatMap(Object.keys))].filter((name) =>
      new RegExp(`^(function|var|const) ${name}(\\$\\d+)?[( ]`, 'm').test(code),
    )
    // It imports `partition`, `transform` and `when`, which the plugin compiles away. They use the others.
    expect(kept.sort()).toEqual([
      'UnhandledVariantError',
      'checkTag',
      'findHandler',
      'none',
      'partition',
      'tagOf',
      'transform',
      ...(mode === 'plain' ? ['when'] : []),
    ])
    expect(code.includes('=== "requested"')).toBe(mode !== 'plain')
  })
})
