// The life of a request, against a local server: a success, a 404 and a refused connection.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { create } from '@unions/helpers'

type Status =
  | { type: 'idle' }
  | { type: 'loading'; path: string }
  | { type: 'loaded'; body: string }
  | { type: 'failed'; reason: string; retry: boolean }

const Status = create<Status>()

async function* request(origin: string, path: string): AsyncGenerator<Status> {
  yield { type: 'idle' }
  yield { type: 'loading', path }
  try {
    const response = await fetch(origin + path, { headers: { connection: 'close' } })
    const body = await response.text()
    yield response.ok
      ? { type: 'loaded', body }
      : { type: 'failed', reason: `HTTP ${response.status}`, retry: response.status >= 500 }
  } catch {
    yield { type: 'failed', reason: 'no connection', retry: true }
  }
}

const describe = (status: Status) =>
  Status.when(status, {
    idle: () => 'idle',
    loading: ({ path }) => `loading ${path}`,
    loaded: ({ body }) => `loaded "${body}"`,
    failed: ({ reason, retry }) => `failed: ${reason}${retry ? ', worth a retry' : ''}`,
  })

async function show(origin: string, path: string): Promise<Status[]> {
  const history: Status[] = []
  for await (const status of request(origin, path)) history.push(status)
  console.log(history.map(describe).join(' -> '))
  return history
}

const server = createServer((incoming, response) => {
  response.statusCode = incoming.url === '/greeting' ? 200 : 404
  response.end(incoming.url === '/greeting' ? 'hello' : 'not here')
}).listen(0, '127.0.0.1')
await once(server, 'listening')
const address = server.address()
if (typeof address !== 'object' || !address) throw new Error('The server has no port')
const origin = `http://127.0.0.1:${address.port}`

const seen = [...(await show(origin, '/greeting')), ...(await show(origin, '/missing'))]
await once(server.close(), 'close')
seen.push(...(await show(origin, '/greeting')))

console.log(
  `failures: ${seen
    .filter(Status.isFailed)
    .map(({ reason }) => reason)
    .join(', ')}`,
)
