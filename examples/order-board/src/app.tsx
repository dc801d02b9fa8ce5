import { when } from '@unions/helpers'
import { useEffect, useReducer, useState } from 'react'
import { load } from './api.js'
import { Board } from './board.js'
import { reducer } from './state.js'

const shops = {
  market: 'Market Street',
  harbour: 'Harbour (demo: no orders)',
  park: 'Park (demo: unknown update)',
  station: 'Station (demo: error 404)',
}

export function App() {
  // A new object asks again, even for the same shop.
  const [request, setRequest] = useState({ shop: 'market' })
  const [state, dispatch] = useReducer(reducer, { type: 'loading' })

  useEffect(() => {
    let current = true
    dispatch({ type: 'requested' })
    load(request.shop).then((action) => current && dispatch(action))
    return () => {
      current = false
    }
  }, [request])

  return (
    <main>
      <header>
        <h1>Order board</h1>
        <label>
          Shop
          <select
            value={request.shop}
            onChange={({ target }) => setRequest({ shop: target.value })}
          >
            {Object.entries(shops).map(([shop, name]) => (
              <option key={shop} value={shop}>
                {name}
              </option>
            ))}
          </select>
        </label>
        <button type="button" onClick={() => setRequest({ ...request })}>
          Reload
        </button>
      </header>
      <p className="quiet">This is a demo: moves are not saved, and Reload undoes them.</p>
      {when(state, {
        loading: () => (
          <p className="panel" role="status">
            Loading orders…
          </p>
        ),
        failed: ({ reason }) => (
          <p className="panel failed" role="alert">
            Could not load the orders. {reason} Reload to try again.
          </p>
        ),
        loaded: ({ orders, skipped }) => (
          <>
            {skipped.length > 0 && (
              <p className="notice" role="status">
                Skipped {skipped.length === 1 ? 'an update' : `${skipped.length} updates`}:{' '}
                {skipped.join(', ')}.
              </p>
            )}
            {orders.length === 0 ? (
              <p className="panel" role="status">
                {skipped.length > 0 ? 'No orders could be read.' : 'No orders yet.'}
              </p>
            ) : (
              <Board orders={orders} onEvent={(event) => dispatch({ type: 'happened', event })} />
            )}
          </>
        ),
      })}
    </main>
  )
}
