import { tagOf } from '@unions/core'
import type { KeyName } from '@unions/core/internal'
import { tagNamed } from './tag-named.js'

/** The engine keeps one copy of each property name, which it compares without reading the letters. */
function interned(text: string): string {
  return Object.keys({ [text]: 0 })[0] as string
}

/**
 * The guard `is` + `name`. Several tags have that name: `isTrue` is for `'True'`, `'true'` or
 * `true`.
 */
export function guardFor(name: string, key: KeyName | undefined): (value: unknown) => boolean {
  const capitalised = interned(name)
  const uncapitalised = interned(name.charAt(0).toLowerCase() + name.slice(1))
  const numberOrBoolean = tagNamed(uncapitalised)
  // Calling `is` for each spelling would read the tag three times.
  return (value) => {
    const tag = tagOf(value, key)
    return tag === capitalised || tag === uncapitalised || tag === numberOrBoolean
  }
}
