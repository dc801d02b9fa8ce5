// Reads each part of a value once, however many tests and arms look at it.
import type { Code } from '../rewriting/code.js'
import type { Support } from '../rewriting/support.js'

/**
 * Gives the code for one use of a value. The first use evaluates it, so it must run before the
 * others, and whenever they do.
 */
export type Subject = () => Code

/**
 * Two arms whose patterns begin alike take the same steps up to where they differ. So whatever the
 * later one reads on the way, the earlier one has read already.
 */
export class Readings {
  /**
   * Complete once all the arms are compiled. Declare them as parameters: React Compiler gives up on a
   * component that has a `let` whose value it finds no use for.
   */
  readonly variables: string[] = []
  readonly #support: Support
  readonly #bySteps: Map<string, Subject> = new Map()
  /** The steps of this arm so far. Absent once it has taken one that cannot be shared. */
  #steps: string | undefined
  /** How many of the variables hold something that may still be used. */
  #inUse: number = 0

  constructor(support: Support) {
    this.#support = support
  }

  startArm(): void {
    // Each variable takes room on the stack, so once nothing is shared they are used again.
    if (this.#steps === undefined) this.#inUse = 0
    this.#steps = ''
  }

  /** Records a step. Equal descriptions must mean equal steps. */
  step(description: string): void {
    if (this.#steps !== undefined) this.#steps += `${description}\n`
  }

  /** Ends the sharing, before a step that may branch or run the user's code, which could change the value. */
  forget(): void {
    this.#steps = undefined
    this.#bySteps.clear()
  }

  /** A step that evaluates an expression, unless an earlier arm has. */
  read(description: string, expression: () => Code): Subject {
    this.step(description)
    if (this.#steps === undefined) return this.#once(expression)
    const subject = this.#bySteps.get(this.#steps) ?? this.#once(expression)
    this.#bySteps.set(this.#steps, subject)
    return subject
  }

  /** Only a second use shows that a variable is needed. The first use is then made to assign it. */
  #once(expression: () => Code): Subject {
    let first: Code[] | undefined
    let variable: string | undefined
    return () => {
      if (!first) {
        first = [expression()]
        return first
      }
      if (!variable) {
        variable = this.#support.name(`${this.#inUse}`)
        this.variables[this.#inUse++] = variable
        first.unshift(`(${variable} = `)
        first.push(')')
      }
      return variable
    }
  }
}
