// Writes the code that takes what `P.select` selected out of the whole value.
import type { Rewrite } from '../editing/rewrite.js'
import { isIdentifierText } from '../syntax/nodes.js'
import { keyText, type Selected } from './patterns/reading.js'

/** The first argument that ts-pattern gave a handler, as an expression on the `whole` value. */
export function selectedFrom(whole: string, selections: Selected[], rewrite: Rewrite): string {
  const unnamed = selections.find(({ name }) => name === undefined)
  if (unnamed || selections.length === 0) return access(whole, unnamed?.path ?? [])
  const entries = selections.map(
    ({ name = '', path }) => `${keyText(name, rewrite)}: ${access(whole, path)}`,
  )
  return `{ ${entries.join(', ')} }`
}

function access(value: string, path: string[]): string {
  const members = path.map((key) => (isIdentifierText(key) ? `.${key}` : `[${key}]`))
  return value + members.join('')
}

/** Something to bind, such as `name`, `{ a, b }` or `name = 1`, and the part that it gets. */
export interface PathBinding {
  text: string
  path: string[]
}

/** A parameter that destructures the whole value. No path may be empty. */
export function destructuring(bindings: PathBinding[]): string {
  const keys = new Set(bindings.map(({ path }) => path[0]))
  const parts = [...keys].flatMap((key) => {
    const here = bindings
      .filter(({ path }) => path[0] === key)
      .map(({ text, path }) => ({ text, path: path.slice(1) }))
    // An object may name a key twice: to bind it whole, and to go into it.
    const texts = here.filter(({ path }) => path.length === 0).map(({ text }) => text)
    const deeper = here.filter(({ path }) => path.length > 0)
    if (deeper.length > 0) texts.push(destructuring(deeper))
    return texts.map((text) =>
      text === key || text.startsWith(`${key} = `) ? text : `${key}: ${text}`,
    )
  })
  return `{ ${parts.join(', ')} }`
}
