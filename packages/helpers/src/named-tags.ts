// Tags exist only in types, so `isLoading` and `Door.shut` can only be made from the name asked for.
import type { Tag } from '@unions/core'

/** The number or boolean that a property name spells, or else the name itself. */
export function tagNamed(name: string): Tag {
  return [true, false, +name].find((tag) => `${tag}` === name) ?? name
}

/**
 * A prototype that gives an object each property that is asked of it, by calling `make` once. The
 * result is defined on the object, so later reads skip the proxy, unless the object is frozen.
 */
export function lazyNames(make: (name: string) => unknown): object {
  return new Proxy(Object.create(null), {
    get(cache: Record<string, unknown>, name: string | symbol, object: object): unknown {
      if (typeof name !== 'string') return undefined
      cache[name] ??= make(name)
      Reflect.defineProperty(object, name, { value: cache[name] })
      return cache[name]
    },
  })
}
