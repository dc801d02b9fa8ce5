// The fast ways to drive a generator.

export type GeneratorStep = IteratorResult<unknown>

/**
 * `generator[method](value)`. A body that is written in place has a new prototype on every call, and
 * a plain read of the method would have V8 prepare a cache for each, which is slow.
 */
export function resume(
  generator: Generator | AsyncGenerator,
  method: 'next' | 'return',
  value?: unknown,
): GeneratorStep | Promise<GeneratorStep> {
  return (Reflect.get(generator, method) as Generator['return']).call(generator, value)
}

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
