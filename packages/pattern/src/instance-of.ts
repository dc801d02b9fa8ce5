import type { Primitive } from './internal/kinds.js'

/** What `instanceof` proves. Only a declared class has a `prototype` whose type is known. */
type InstanceOf<Constructed, Prototype> = unknown extends Prototype
  ? Constructed
  : ObjectsOf<Prototype>

/** A string is assignable to `String`, `Object` and an empty class, yet is an instance of none. */
type ObjectsOf<Instance> = [Extract<NonNullable<Primitive>, Instance>] extends [never]
  ? Instance
  : Instance & object

/**
 * A value fits this if it is an instance of a class, as `instanceof` tells.
 *
 * @param type - The class.
 * @returns A pattern.
 * @remarks
 * - Types are structural, so `instanceOf(NotFound)` seems to handle any type with the same fields. A
 *   later `instanceOf` still gets its value, but `.exhaustive()` and `.otherwise` do not know that it
 *   is left. The lint rule `no-missing-case` reports a class that `.exhaustive()` misses in this
 *   way. Or give each class a field of its own.
 * - As with TypeScript's `instanceof`, a variable of type `typeof Base` seems to handle every
 *   `Base`, though it may hold a subclass. `.exhaustive()` then throws for the others. Write a
 *   function that returns a plain boolean.
 * @example
 * ```ts
 * import { fits, instanceOf } from '@unions/pattern'
 *
 * const results = [new Date(0), 'never']
 * results.filter(fits(instanceOf(Date))).map((date) => date.getTime()) // => [0]
 * ```
 */
export function instanceOf<Constructed, Prototype = unknown>(
  type: (abstract new (...values: never) => Constructed) & { prototype?: Prototype },
): (value: unknown) => value is InstanceOf<Constructed, Prototype>
/** `instanceOf`, for a class whose constructor is private or protected. */
export function instanceOf<Prototype>(
  this: unknown extends Prototype ? 'instanceOf takes a class' : unknown,
  type: NewableFunction & { prototype: Prototype },
): (value: unknown) => value is ObjectsOf<Prototype>
export function instanceOf(type: NewableFunction): (value: unknown) => boolean {
  return (value) => value instanceof type
}
