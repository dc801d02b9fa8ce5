import { partition } from '@unions/array'
import { when } from '@unions/helpers'
import { useEffect, useState } from 'react'
import type { Order, OrderEvent } from './state.js'

const columns = [
  ['new', 'New'],
  ['packed', 'Packed'],
  ['shipped', 'Shipped'],
] as const

type OnEvent = (event: OrderEvent) => void

function Card({ order, onEvent }: { order: Order; onEvent: OnEvent }) {
  const step = (label: string, event: OrderEvent) => (
    <button type="button" aria-label={`${label} order ${order.id}`} onClick={() => onEvent(event)}>
      {label}
    </button>
  )
  return (
    <li id={`order-${order.id}`} tabIndex={-1}>
      <h3>Order {order.id}</h3>
      <p>{order.items}</p>
      <footer>
        {when(order, {
          new: ({ id }) => (
            <>
              <span>Waiting</span>
              {step('Pack', { type: 'packed', id, shelf: 'C' })}
            </>
          ),
          packed: ({ id, shelf }) => (
            <>
              <span>On shelf {shelf}</span>
              {step('Ship', { type: 'shipped', id, by: 'van' })}
            </>
          ),
          shipped: ({ by }) => <span>Sent by {by}</span>,
        })}
      </footer>
    </li>
  )
}

export function Board({ orders, onEvent }: { orders: Order[]; onEvent: OnEvent }) {
  const groups = partition(orders)
  const [lastEvent, setLastEvent] = useState<OrderEvent>()

  // A card that changes column is a new element, so the keyboard's focus has to follow it.
  useEffect(() => {
    const card = lastEvent && document.getElementById(`order-${lastEvent.id}`)
    const target = card?.querySelector('button') ?? card
    target?.focus()
  }, [lastEvent])

  const move: OnEvent = (event) => {
    onEvent(event)
    setLastEvent(event)
  }

  return (
    <div className="board">
      {columns.map(([tag, title]) => (
        <section key={tag} className={tag} aria-label={title}>
          <h2>
            {title} <small>{groups[tag]?.length ?? 0}</small>
          </h2>
          <ul>
            {groups[tag]?.map((order) => (
              <Card key={order.id} order={order} onEvent={move} />
            ))}
          </ul>
        </section>
      ))}
    </div>
  )
}
