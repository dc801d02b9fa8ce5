import type { Tag } from '@unions/core'

/** The number or boolean that a property name spells, or else the name itself. */
export function tagNamed(name: string): Tag {
  return [true, false, +name].find((tag) => `${tag}` === name) ?? name
}
