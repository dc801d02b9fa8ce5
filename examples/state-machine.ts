// A vending machine, as a table of state × event.
import { whenPair } from '@unions/helpers'

type State =
  | { type: 'idle' }
  | { type: 'paying'; credit: number }
  | { type: 'vending'; item: string; change: number }

type Input =
  | { type: 'coin'; cents: number }
  | { type: 'choose'; item: string; price: number }
  | { type: 'cancel' }
  | { type: 'taken' }

const next = (state: State, input: Input): State =>
  whenPair(state, input, {
    idle: { coin: (_, { cents }) => ({ type: 'paying', credit: cents }) },
    paying: {
      coin: ({ credit }, { cents }) => ({ type: 'paying', credit: credit + cents }),
      choose: (paying, { item, price }) =>
        paying.credit < price ? paying : { type: 'vending', item, change: paying.credit - price },
      cancel: () => ({ type: 'idle' }),
    },
    vending: { taken: () => ({ type: 'idle' }) },
    // Every other pair changes nothing.
    _: () => state,
  })

const inputs: Input[] = [
  { type: 'cancel' },
  { type: 'coin', cents: 100 },
  { type: 'choose', item: 'tea', price: 120 },
  { type: 'coin', cents: 50 },
  { type: 'choose', item: 'tea', price: 120 },
  { type: 'taken' },
]

let state: State = { type: 'idle' }
for (const input of inputs) {
  state = next(state, input)
  console.log(`${input.type} -> ${JSON.stringify(state)}`)
}
