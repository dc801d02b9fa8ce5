// Times one built case, in a process of its own, and prints the result as JSON.
import { createHash } from 'node:crypto'
import { pathToFileURL } from 'node:url'
import { do_not_optimize, measure } from 'mitata'

const { run, make, variants, count } = await import(pathToFileURL(process.argv[2]))

// A fixed shuffle: the same for every case. It draws from a pool that fits the cache, so that the
// time is the dispatch's and not the memory's.
const pool = Array.from({ length: variants * 64 }, (_, n) => make[n % variants](n))
let seed = 1
const values = Array.from({ length: count }, () => {
  seed = (seed * 48_271) % 2_147_483_647
  return pool[seed % pool.length]
})

const { p50 } = await measure(async () => do_not_optimize(await run(values)))
const answer = createHash('sha1')
  .update(JSON.stringify(await run(values.slice(0, 1_000))))
  .digest('hex')
console.log(JSON.stringify({ nanoseconds: p50 / count, answer }))
