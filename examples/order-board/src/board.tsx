import { partition } from '@unions/array'
import { when } from '@unions/helpers'
import { type KeyboardEvent, type MouseEvent, useEffect, useState } from 'react'
import type { Order, OrderEvent } from './state.js'

const columns = [
  ['new', 'New'],
  ['packed', 'Packed'],
  ['shipped', 'Shipped'],
] as const

type OnEvent = (event: OrderEvent) => void

type OnMove = (event: OrderEvent, click: MouseEvent) => void

/** The focus follows a card to its next button, which a key that is held down would press too. */
function ignoreHeldEnter(press: KeyboardEvent) {
  if (press.repeat && press.key === 'Enter') press.preventDefault()
}

/**
 * A button that a pointer has focused shows no ring, yet Space presses it. So a press on one leaves
 * the focus alone. So does the rest of a double-click, which lands on whatever took the card's place.
 */
function keepFocusFromPointer() {
  let beganOnButton = false
  function onPress(press: globalThis.MouseEvent) {
    const isOnButton = press.target instanceof Element && press.target.matches('.board button')
    if (press.detail <= 1) beganOnButton = isOnButton
    if (isOnButton || beganOnButton) press.preventDefault()
  }
  document.addEventListener('mousedown', onPress)
  return () => document.removeEventListener('mousedown', onPress)
}

function Card({ order, onMove }: { order: Order; onMove: OnMove }) {
  const step = (label: string, event: OrderEvent) => (
    <button
      type="button"
      aria-label={`${label} order ${order.id}`}
      onClick={(click) => onMove(event, click)}
      onKeyDown={ignoreHeldEnter}
    >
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
  const [moved, setMoved] = useState<{ id: number; byKeyboard: boolean }>()

  useEffect(keepFocusFromPointer, [])

  // A card that changes column is a new element, so the keyboard's focus has to follow it.
  useEffect(() => {
    const card = moved && document.getElementById(`order-${moved.id}`)
    // After a click no focus ring shows, so the focus must not be on a button that Space would press.
    const button = moved?.byKeyboard ? card?.querySelector('button') : undefined
    const target = button ?? card
    target?.focus({ preventScroll: !moved?.byKeyboard })
  }, [moved])

  const move: OnMove = (event, { detail: clicksInPlace }) => {
    // The second click of a double-click lands on the card that has moved up.
    if (clicksInPlace > 1) return
    onEvent(event)
    setMoved({ id: event.id, byKeyboard: clicksInPlace === 0 })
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
              <Card key={order.id} order={order} onMove={move} />
            ))}
          </ul>
        </section>
      ))}
    </div>
  )
}
