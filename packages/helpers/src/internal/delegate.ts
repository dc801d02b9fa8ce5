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
