// A typed roster: filtered, grouped and evolved.
import { count, filter, filterBy, partition } from '@unions/array'
import { guard } from '@unions/guards'
import { map, transform } from '@unions/helpers'

type Pokemon =
  | { type: 'fire'; name: string; heat: number }
  | { type: 'water'; name: string; depth: number }
  | { type: 'electric'; name: string; volts: number }
  | { type: 'normal'; name: string; stone?: 'water' }

const roster: Pokemon[] = [
  { type: 'fire', name: 'Charmander', heat: 600 },
  { type: 'water', name: 'Squirtle', depth: 20 },
  { type: 'electric', name: 'Pikachu', volts: 900 },
  { type: 'fire', name: 'Vulpix', heat: 300 },
  { type: 'normal', name: 'Eevee', stone: 'water' },
]

const names = (team: Pokemon[]) => team.map(({ name }) => name).join(', ')

const heat = filter(roster, 'fire').reduce((sum, pokemon) => sum + pokemon.heat, 0)
console.log(`total heat: ${heat}`)

console.log(`first electric: ${roster.find(guard('electric'))?.volts} V`)

const strong = filterBy(roster, { fire: (p) => p.heat > 500, electric: (p) => p.volts > 500 })
console.log(`strong: ${names(strong)}`)

// `map` keeps each one's type; `transform` may change it.
const train = (pokemon: Pokemon) =>
  map(pokemon, {
    fire: (p) => (p.name === 'Charmander' ? { ...p, name: 'Charmeleon', heat: 900 } : p),
  })
const applyStone = (pokemon: Pokemon) =>
  transform(pokemon, {
    normal: (p) => (p.stone ? { type: 'water', name: 'Vaporeon', depth: 80 } : p),
  })
const evolved = roster.map(train).map(applyStone)

const { fire = [], water = [] } = partition(evolved)
console.log(`fire: ${names(fire)}`)
console.log(`water: ${names(water)}`)
console.log(`counts: ${JSON.stringify(count(evolved))}`)
