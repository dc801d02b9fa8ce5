// Fulfilment states that nobody declares: the union is inferred from the function that makes them.
import { match, venum } from '@unions/core'

type Order = { id: string; quantity: number; paid: boolean; tracking?: string }

function fulfil(order: Order, stock: number) {
  if (!order.paid) return venum('unpaid')
  if (order.tracking) return venum('shipped', { tracking: order.tracking })
  if (stock === 0) return venum('soldOut')
  if (stock < order.quantity) return venum('short', { missing: order.quantity - stock })
  return venum('ready', { boxes: Math.ceil(order.quantity / 4) })
}

type Fulfilment = ReturnType<typeof fulfil>

// Five states regroup into three, by who has to act next.
const nextStep = (state: Fulfilment) =>
  match(state, {
    unpaid: () => venum('customer', 'send a reminder'),
    soldOut: () => venum('customer', 'offer a refund'),
    short: ({ missing }) => venum('warehouse', { task: 'restock', units: missing }),
    ready: ({ boxes }) => venum('warehouse', { task: 'pack', units: boxes }),
    shipped: () => venum('nobody'),
  })

const orders: [Order, stock: number][] = [
  [{ id: 'A1', quantity: 2, paid: false }, 9],
  [{ id: 'A2', quantity: 6, paid: true }, 9],
  [{ id: 'A3', quantity: 6, paid: true }, 1],
  [{ id: 'A4', quantity: 1, paid: true }, 0],
  [{ id: 'A5', quantity: 1, paid: true, tracking: 'ZX-81' }, 0],
]

for (const [order, stock] of orders) {
  const state = fulfil(order, stock)
  const action = match(nextStep(state), {
    customer: (message) => message,
    warehouse: ({ task, units }) => `${task} ${units}`,
    nobody: () => 'nothing to do',
  })
  console.log(`${order.id} ${state.tag}: ${action}`)
}
