import { createLogUpdate } from 'log-update'

const update = createLogUpdate(process.stderr, { showCursor: true })
let lastStep: string | undefined

/** Shows what is being done: on one line in a terminal, and on a line for each step in a log. */
export function showProgress(step: string, done?: number, total?: number): void {
  if (process.stderr.isTTY) update(done === undefined ? `${step}…` : `${step}: ${done} of ${total}`)
  // A log gets no line before the input is accepted, so that a refusal is its only one.
  else if (step !== lastStep && done !== undefined) process.stderr.write(`${step}…\n`)
  lastStep = step
}

export function clearProgress(): void {
  if (process.stderr.isTTY) update.clear()
}
