// How `steps` talks to a generator. The obvious ways take about twice as long.

/** Something for `yield*` to delegate to. A generator or an object literal is slower to make. */
export class Delegate {
  declare next: () => IteratorResult<never>

  constructor(next: () => IteratorResult<never>) {
    this.next = next
  }

  [Symbol.iterator](): this {
    return this
  }
}

export type Resumed = IteratorResult<unknown> | Promise<IteratorResult<unknown>>

/**
 * A body that is written in place has a new prototype on every call. `generator.next` would have V8
 * prepare a cache for each.
 */
export function resume(generator: Generator | AsyncGenerator, method: 'next' | 'return'): Resumed {
  const run: (value: undefined) => Resumed = Reflect.get(generator, method)
  return run.call(generator, undefined)
}
