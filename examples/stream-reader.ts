// Assembles a chat reply from streamed events. What an event means depends on tags at several
// depths, and on the block that is open, so each arm is a pattern for that pair.
import { anyOf, anything, cases, not } from '@unions/pattern'

type Delta = { type: 'text'; text: string } | { type: 'json'; part: string }
type Block = { type: 'text'; text: string } | { type: 'tool'; name: string; input: string }
type StreamEvent =
  | { type: 'ping' }
  | { type: 'start'; block: Block }
  | { type: 'delta'; delta: Delta }
  | { type: 'stop' }
  | { type: 'end'; reason: 'done' | 'tool' | 'length' }
  | { type: 'error'; error: { status: number; retryAfter?: number } }

/** The block that is open, and what there is to show. */
type Step = { open: Block | null; say?: string }

const read = (open: Block | null, event: StreamEvent): Step =>
  cases([open, event])
    .returns<Step>()
    .on([null, { type: 'start' }], ([, { block }]) => ({ open: block }))
    .on([{ type: 'text' }, { delta: { type: 'text' } }], ([block, { delta }]) => ({
      open: { ...block, text: block.text + delta.text },
    }))
    .on([{ type: 'tool' }, { delta: { type: 'json' } }], ([block, { delta }]) => ({
      open: { ...block, input: block.input + delta.part },
    }))
    .on([{ type: 'text' }, { type: 'stop' }], ([{ text }]) => ({
      open: null,
      say: `text: ${text}`,
    }))
    .on([{ type: 'tool' }, { type: 'stop' }], ([{ name, input }]) => ({
      open: null,
      say: `call: ${name}(${input})`,
    }))
    .on([anything, { reason: 'tool' }], () => ({ open, say: 'waiting for the tool' }))
    .on([anything, { reason: 'length' }], () => ({ open, say: 'cut short' }))
    .on([anything, { type: anyOf('ping', 'end') }], () => ({ open }))
    .on(
      [anything, { error: { status: (status) => status >= 500, retryAfter: not(undefined) } }],
      ([, { error }]) => ({
        open: null,
        say: `overloaded: retry in ${error.retryAfter} s`,
      }),
    )
    .on([anything, { type: 'error' }], ([, { error }]) => ({
      open: null,
      say: `failed with ${error.status}`,
    }))
    .on([anything, { type: anyOf('start', 'delta', 'stop') }], ([, { type }]) => ({
      open,
      say: `${type} is out of order`,
    }))
    .exhaustive(() => ({ open, say: 'skipped an event that this version does not know' }))

const stream = `
{ "type": "start", "block": { "type": "text", "text": "" } }
{ "type": "delta", "delta": { "type": "text", "text": "Checking " } }
{ "type": "ping" }
{ "type": "delta", "delta": { "type": "text", "text": "the forecast." } }
{ "type": "stop" }
{ "type": "start", "block": { "type": "tool", "name": "weather", "input": "" } }
{ "type": "delta", "delta": { "type": "json", "part": "{\\"city\\":" } }
{ "type": "delta", "delta": { "type": "json", "part": "\\"Oslo\\"}" } }
{ "type": "stop" }
{ "type": "end", "reason": "tool" }
{ "type": "error", "error": { "status": 529, "retryAfter": 30 } }
{ "type": "usage", "tokens": 12 }`

let open: Block | null = null
for (const line of stream.trim().split('\n')) {
  const step = read(open, JSON.parse(line))
  if (step.say) console.log(step.say)
  open = step.open
}
