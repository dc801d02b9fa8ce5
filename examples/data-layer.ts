// A data layer that declares no union: each function's `venum`s are its type, and `steps` joins them.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { count } from '@unions/array'
import { match, venum } from '@unions/core'
import { attempt, attemptAsync, listTags, steps } from '@unions/helpers'
import { z } from 'zod'

const request = (url: string) =>
  steps(async function* (need) {
    const headers = { connection: 'close' }
    const response = yield* need(await attemptAsync(() => fetch(url, { headers }), 'offline'))
    const body = yield* need(await attemptAsync(() => response.text(), 'offline'))
    return response.ok ? venum('ok', body) : venum('status', response.status)
  })

async function requestWithRetry(url: string, retries = 2) {
  for (let tries = 1; ; tries++) {
    const reply = await request(url)
    const mayPass = match(reply, { ok: () => false, status: (n) => n >= 500, offline: () => true })
    if (!mayPass || tries > retries) return reply
    console.log(`  ${reply.tag}, trying again`)
    await sleep(10 * tries)
  }
}

const Pet = z.object({ name: z.string(), age: z.number() })

const loadPet = (url: string) =>
  steps(async function* (need) {
    const body = yield* need(await requestWithRetry(url))
    const json = yield* need(attempt(() => JSON.parse(body), 'malformed'))
    const { data, error } = Pet.safeParse(json)
    return error ? venum('invalid', error.issues) : venum('ok', data)
  })

type Outcome = Awaited<ReturnType<typeof loadPet>>

const describe = (outcome: Outcome) =>
  match(outcome, {
    ok: ({ name, age }) => `${name} is ${age}`,
    status: (code) => `the server said ${code}`,
    offline: () => 'no connection',
    malformed: () => 'the reply is not JSON',
    invalid: (issues) => `invalid reply: ${issues.map(({ path }) => path.join('.'))}`,
  })

// The server gives each path's replies in turn, and then 404.
const replies: Record<string, [status: number, body: string][]> = {
  '/cat': [[200, '{ "name": "The cat", "age": 3 }']],
  '/dog': [
    [503, 'busy'],
    [200, '{ "name": "The dog", "age": 5 }'],
  ],
  '/html': [[200, '<h1>Hello</h1>']],
  '/ageless': [[200, '{ "name": "The tortoise" }']],
}
const server = createServer(({ url = '' }, response) => {
  const [status, body] = replies[url]?.shift() ?? [404, 'not here']
  response.writeHead(status).end(body)
}).listen(0, '127.0.0.1')
await once(server, 'listening')
const address = server.address()
if (typeof address !== 'object' || !address) throw new Error('The server has no port')
const origin = `http://127.0.0.1:${address.port}`

async function show(path: string) {
  console.log(`GET ${path}`)
  const outcome = await loadPet(origin + path)
  console.log(`  ${describe(outcome)}`)
  return outcome
}

const outcomes: Outcome[] = []
for (const path of ['/cat', '/dog', '/missing', '/html', '/ageless'])
  outcomes.push(await show(path))
await once(server.close(), 'close')
outcomes.push(await show('/cat'))

const counts = count(outcomes)
const tags = listTags<Outcome>()(['ok', 'status', 'offline', 'malformed', 'invalid'])
console.log(tags.map((tag) => `${tag}: ${counts[tag] ?? 0}`).join(', '))
