// Neighbouring arms often begin by comparing the same property with a literal, their tag. Such arms
// form a group, in which one read of that property finds the few arms to try. `cases` would read it
// too, once the arms before the group have failed.

import { isObject } from './compile-pattern.js'
import { isSpread } from './pattern-kinds.js'
import type { UntypedObject } from './untyped.js'

/** A key to read from an object, or from an array of a certain length. */
interface Step {
  key: string
  arrayLength: number | undefined
}

/** The first thing that a pattern tests, and the way to it. */
export interface FirstTest {
  path: Step[]
  expected: unknown
}

export function firstTestOf(pattern: unknown, path: Step[] = []): FirstTest {
  const isArray = Array.isArray(pattern)
  // Beside a spread, where an element stands depends on the value.
  const hasFixedKeys = isArray ? !pattern.some(isSpread) : typeof pattern === 'object' && pattern
  const [key] = hasFixedKeys ? Object.keys(pattern as object) : []
  if (key === undefined) return { path, expected: pattern }
  const step = { key, arrayLength: isArray ? pattern.length : undefined }
  return firstTestOf((pattern as UntypedObject)[key], [...path, step])
}

/** For each group of neighbours, a function that gives, in order, the arms that a value may fit. */
export function armsByTag<Arm extends FirstTest>(arms: Arm[]): ((value: unknown) => Arm[])[] {
  const groups: [Arm, ...Arm[]][] = []
  for (const arm of arms) {
    const group = groups.at(-1)
    if (group && haveTagsInOnePlace(group[0], arm)) group.push(arm)
    else groups.push([arm])
  }
  return groups.map((group) => {
    if (group.length === 1) return () => group
    const byTag = new Map<unknown, Arm[]>()
    for (const arm of group) byTag.set(arm.expected, [...(byTag.get(arm.expected) ?? []), arm])
    const { path } = group[0]
    return (value) => byTag.get(readAt(value, path)) ?? []
  })
}

function haveTagsInOnePlace(first: FirstTest, second: FirstTest): boolean {
  return (
    [first, second].every(({ expected }) => !isObject(expected)) &&
    JSON.stringify(first.path) === JSON.stringify(second.path)
  )
}

/** As a pattern does, it reads nothing from a value of the wrong shape. */
function readAt(value: unknown, path: Step[]): unknown {
  for (const { key, arrayLength } of path) {
    const hasShape = arrayLength
      ? Array.isArray(value) && value.length === arrayLength
      : isObject(value)
    if (!hasShape) return undefined
    value = (value as UntypedObject)[key]
  }
  return value
}
