/** What `instanceof` proves. Only a declared class has a `prototype` whose type is known. */
type InstanceOf<Constructed, Prototype> = unknown extends Prototype ? Constructed : Prototype

/**
 * A value fits this if it is an instance of a class, as `instanceof` tells.
 *
 * @param type - The class.
 * @returns A pattern.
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
): (value: unknown) => value is Prototype
export function instanceOf(type: NewableFunction): (value: unknown) => boolean {
  return (value) => value instanceof type
}
