// `[] | [string, ...string[]]` cannot be asked whether it `includes` a string, as `[]` holds `never`.
// So an empty array that is left beside longer ones keeps the type of its elements.
import type { Matcher } from '../../matcher.js'
import type { AnyFunction, List, Primitive } from '../kinds.js'
import type { Places } from './object-pattern.js'

/** The `Parts` of `Whole`. An empty one has the methods of `Whole`, and still no first element. */
export type KeepingElements<Parts, Whole> = Parts extends readonly []
  ? Whole extends readonly []
    ? Parts
    : Whole extends List
      ? ArrayOfSameKind<Parts, Whole[number]> & Parts & { readonly 0?: undefined }
      : Parts
  : Parts
type ArrayOfSameKind<Part, Element> = Part extends unknown[] ? Element[] : readonly Element[]

/**
 * One part of a pattern, as it narrows a value that fits this part but fails at another. Each `[]`
 * in it is marked, so that the array keeps the type of its elements.
 */
export type PassedPattern<Given> =
  true extends HoldsEmptyArray<Given> ? WithEmptyArraysMarked<Given> : Given
type HoldsEmptyArray<Given> = unknown extends Given
  ? false
  : Given extends Primitive | AnyFunction
    ? false
    : Given extends readonly []
      ? true
      : HoldsEmptyArray<Given[Places<Given>]>
type WithEmptyArraysMarked<Given> = Given extends readonly []
  ? Matcher<'empty'>
  : { [Key in keyof Given]: PassedPattern<Given[Key]> }
