// The boundary: whatever the server sends is checked here, so the rest can trust its types.
import { anyOf, fits, typeOf } from '@unions/pattern'
import type { Action, OrderEvent } from './state.js'

const [id, text] = [typeOf('number'), typeOf('string')]

/** An event from a newer server does not fit, and nor does a damaged one. */
const isEvent: (input: unknown) => input is OrderEvent = fits(
  anyOf(
    { type: 'placed', id, items: text },
    { type: 'packed', id, shelf: text },
    { type: 'shipped', id, by: text },
  ),
)

const describeUnreadable = (input: unknown): string =>
  fits(input, { type: text, id })
    ? `“${input.type}” for order ${input.id} (not understood)`
    : `${JSON.stringify(input)} (not understood)`

const failed = (reason: string): Action => ({ type: 'failed', reason })

const timeoutSeconds = 10

export async function load(shop: string): Promise<Action> {
  // The signal covers the body too, as a server may stall half way through its answer.
  const signal = AbortSignal.timeout(timeoutSeconds * 1000)
  const action = await request(`api/${shop}.json`, signal)
  return action.type === 'failed' && signal.aborted
    ? failed(`The server took more than ${timeoutSeconds} seconds.`)
    : action
}

async function request(url: string, signal: AbortSignal): Promise<Action> {
  const response = await fetch(url, { signal }).catch(() => undefined)
  if (!response) return failed('The server gave no answer.')
  if (!response.ok) return failed(`The server answered ${response.status}.`)

  const body: unknown = await response.json().catch(() => undefined)
  if (!Array.isArray(body)) return failed('The answer was not a list of updates.')
  const skipped = body.filter((input) => !isEvent(input)).map(describeUnreadable)
  return { type: 'received', events: body.filter(isEvent), skipped }
}
