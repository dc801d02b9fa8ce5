// Writes the code that takes what `P.select` selected out of the whole value.
import type { Rewrite } from '../editing/rewrite.js'
import { isIdentifierText } from '../syntax/nodes.js'
import { keyText, type PathStep, type Selected } from './patterns/reading.js'

/** The first argument that ts-pattern gave a handler, as an expression on the `whole` value. */
export function selectedFrom(whole: string, selections: Selected[], rewrite: Rewrite): string {
  const unnamed = selections.find(({ name }) => name === undefined)
  if (unnamed || selections.length === 0) return access(whole, unnamed?.path ?? [])
  const entries = selections.map(
    ({ name = '', path }) => `${keyText(name, rewrite)}: ${access(whole, path)}`,
  )
  return `{ ${entries.join(', ')} }`
}

function access(value: string, path: PathStep[]): string {
  const members = path.map((step) => {
    const key = 'key' in step ? step.key : String(step.index)
    return isIdentifierText(key) ? `.${key}` : key.startsWith('[') ? key : `[${key}]`
  })
  return value + members.join('')
}

/** Something to bind, such as `name`, `{ a, b }` or `name = 1`, and the part that it gets. */
export interface PathBinding {
  text: string
  path: PathStep[]
}

/** A parameter that destructures the whole value, or `undefined` if no parameter can. */
export function destructuring(bindings: PathBinding[]): string | undefined {
  if (bindings.length === 1 && bindings[0]?.path.length === 0) return bindings[0].text
  const steps = bindings.map(({ path }) => path[0])
  const isObject = steps.every((step) => step && 'key' in step)
  if (!isObject && !steps.every((step) => step && !('key' in step))) return undefined

  const groups = new Map<string, { step: PathStep; inner: PathBinding[] }>()
  for (const [order, { text, path }] of bindings.entries()) {
    const [step, ...rest] = path as [PathStep, ...PathStep[]]
    // An object may name a key twice: to bind it whole, and to go into it.
    const id = isObject && rest.length === 0 ? String(order) : JSON.stringify(step)
    groups.set(id, { step, inner: [...(groups.get(id)?.inner ?? []), { text, path: rest }] })
  }

  const parts: string[] = []
  for (const { step, inner } of groups.values()) {
    const text = destructuring(inner)
    if (text === undefined) return undefined
    if ('key' in step)
      parts.push(
        text === step.key || text.startsWith(`${step.key} = `) ? text : `${step.key}: ${text}`,
      )
    else parts[step.index] = text
  }
  return isObject ? `{ ${parts.join(', ')} }` : `[${parts.join(', ')}]`
}
