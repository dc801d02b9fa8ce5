// Where in a value a pattern looks.
import type { AnyFunction, IsNever, List, Primitive } from '../kinds.js'
import type { IsAnything, TestOf } from '../narrowing/helpers.js'
import type { Places } from '../narrowing/object-pattern.js'

/** The object and array patterns that `Given` tries on the value itself. */
export type ShapesIn<Given> = Given extends Primitive
  ? never
  : Given extends AnyFunction
    ? ShapesInHelper<TestOf<Given>>
    : unknown extends Given
      ? never
      : Given
type ShapesInHelper<Test> = Test extends
  | { anyOf: infer Each extends List }
  | { allOf: infer Each extends List }
  ? ShapesIn<Each[number]>
  : Test extends { not: infer Given }
    ? ShapesIn<Given>
    : never

/** The keys, or the positions, at which a `Shape` holds further shapes. */
export type NestedPlaces<Shape> = Shape extends unknown ? NestedAt<Shape, Places<Shape>> : never
type NestedAt<Shape, Key extends keyof Shape> = Key extends unknown
  ? [ShapesIn<Shape[Key]>] extends [never]
    ? never
    : Key
  : never

/** Whether `Given` tests several places, and so may leave a member in several parts. */
export type MaySplit<Given> = Given extends Primitive
  ? false
  : Given extends AnyFunction
    ? IsNever<ShapesIn<Given>> extends true
      ? false
      : true
    : MaySplitAt<Given, NarrowingPlaces<Given>>
type MaySplitAt<Given, Key extends keyof Given, Keys = Key> = Key extends unknown
  ? [Keys] extends [Key]
    ? MaySplit<Given[Key]>
    : true
  : never
type NarrowingPlaces<Given, Key extends keyof Given = Places<Given>> = Key extends unknown
  ? unknown extends Given[Key]
    ? never
    : IsAnything<Given[Key]> extends true
      ? never
      : Key
  : never
