import { expect, test } from 'vitest'
import { verdictsOf } from '../../bench/floors.js'
import { read } from '../support/paths.js'

const recorded = () => JSON.parse(read('bench/results.json'))
const broken = (results) => verdictsOf(results).flatMap(({ ratio, holds }) => (holds ? [] : ratio))

test('the recorded results hold every floor', () => {
  expect(broken(recorded())).toEqual([])
})

test('each floor catches our code taking three times as long', () => {
  const results = recorded()
  for (const { nanoseconds } of results.suites)
    for (const name in nanoseconds) if (name.startsWith('@unions')) nanoseconds[name] *= 3
  for (const { ours } of results.checks) ours.seconds *= 3
  const stillHeld = verdictsOf(results).filter(({ holds }) => holds)
  expect(stillHeld.map(({ ratio }) => ratio)).toEqual(['Plugin / no plugin, in every form'])
})

test('a form that the plugin slows breaks a floor', () => {
  const results = recorded()
  const { nanoseconds } = results.suites.find(({ name }) => name === 'matcher')
  nanoseconds['@unions, plugin'] = nanoseconds['@unions'] + 1
  expect(broken(results)).toEqual(['Plugin / no plugin, in every form'])
})

test('no floor holds without its results', () => {
  expect(verdictsOf({ suites: [], checks: [] }).filter(({ holds }) => holds)).toEqual([])
})
