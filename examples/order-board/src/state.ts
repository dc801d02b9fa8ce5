import { transform, when } from '@unions/helpers'

export type Order = { id: number; items: string } & (
  | { type: 'new' }
  | { type: 'packed'; shelf: string }
  | { type: 'shipped'; by: string }
)

export type OrderEvent =
  | { type: 'placed'; id: number; items: string }
  | { type: 'packed'; id: number; shelf: string }
  | { type: 'shipped'; id: number; by: string }

/** `skipped` describes each update that could not be applied. */
type Loaded = { type: 'loaded'; orders: Order[]; skipped: string[] }
export type State = { type: 'loading' } | { type: 'failed'; reason: string } | Loaded

export type Action =
  | { type: 'requested' }
  | { type: 'received'; events: OrderEvent[]; skipped: string[] }
  | { type: 'failed'; reason: string }
  | { type: 'happened'; event: OrderEvent }

const has = (board: Loaded, id: number) => board.orders.some((order) => order.id === id)

function update(board: Loaded, { type, id }: OrderEvent, change: (order: Order) => Order): Loaded {
  if (!has(board, id))
    return {
      ...board,
      skipped: [...board.skipped, `“${type}” for order ${id} (no such order yet)`],
    }
  return {
    ...board,
    orders: board.orders.map((order) => (order.id === id ? change(order) : order)),
  }
}

const apply = (board: Loaded, event: OrderEvent): Loaded =>
  when(event, {
    // A server may send an event twice.
    placed: ({ id, items }) =>
      has(board, id) ? board : { ...board, orders: [...board.orders, { type: 'new', id, items }] },
    // It may send `packed` after `shipped`, too, and that must not move an order back.
    packed: ({ id, shelf }) =>
      update(board, event, (order) =>
        order.type === 'shipped' ? order : { type: 'packed', id, items: order.items, shelf },
      ),
    shipped: ({ id, by }) =>
      update(board, event, ({ items }) => ({ type: 'shipped', id, items, by })),
  })

export const reducer = (state: State, action: Action): State =>
  when(action, {
    requested: () => ({ type: 'loading' }),
    received: ({ events, skipped }) =>
      events.reduce(apply, { type: 'loaded', orders: [], skipped }),
    failed: ({ reason }) => ({ type: 'failed', reason }),
    happened: ({ event }) => transform(state, { loaded: (board) => apply(board, event) }),
  })
