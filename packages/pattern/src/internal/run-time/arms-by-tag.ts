// Most arms of a chain begin by comparing the same place with a literal, their tag. Reading that place
// once leaves few arms to try.

import type { UntypedObject } from './untyped.js'

/** The first thing that a pattern tests, and the keys that lead to it. */
export interface FirstTest {
  path: string[]
  expected: unknown
}

export function firstTestOf(pattern: unknown, path: string[] = []): FirstTest {
  if (typeof pattern === 'object')
    for (const key in pattern)
      return firstTestOf((pattern as UntypedObject | undefined)?.[key], [...path, key])
  return { path, expected: pattern }
}

/** A function that gives, in order, the arms that a value may fit. */
export function armsByTag<Arm extends FirstTest>(arms: Arm[]): (value: unknown) => Arm[] {
  // The first arms often set `null` aside, and the last often takes the rest.
  const path = arms[arms.length >> 1]?.path ?? []
  const hasTag = (arm: Arm): boolean =>
    Object(arm.expected) !== arm.expected && JSON.stringify(arm.path) === JSON.stringify(path)
  const armsFor = (tag: unknown): Arm[] =>
    arms.filter((arm) => !hasTag(arm) || [arm.expected].includes(tag))
  const byTag = new Map(arms.map(({ expected }) => [expected, armsFor(expected)]))
  const untagged = arms.filter((arm) => !hasTag(arm))
  return (value) => {
    for (const key of path) value = (value as UntypedObject | undefined)?.[key]
    return byTag.get(value) ?? untagged
  }
}
