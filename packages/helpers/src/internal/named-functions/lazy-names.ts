// Tags exist only in types, so `isLoading` and `Door.shut` must be made when they are first read.
// An object keeps the function that makes them under one of these two symbols. `Object.assign`
// copies symbols, so an object that merges the results of `create` and `constructors` has both.
export const guardNamed: unique symbol = /* @__PURE__ */ Symbol()
export const constructorNamed: unique symbol = /* @__PURE__ */ Symbol()

type FunctionMakers = {
  [Maker in typeof guardNamed | typeof constructorNamed]?: (name: string) => unknown
}

/**
 * A prototype that gives an object each property that is asked of it, made once. The result is
 * defined on the object, so later reads skip the proxy, unless the object is frozen.
 */
export function lazyNames(): object {
  return new Proxy(Object.create(null), {
    get(cache: Record<string, unknown>, name: string | symbol, object: FunctionMakers): unknown {
      if (typeof name !== 'string') return undefined
      cache[name] ??= object[guardNamed]?.(name) || object[constructorNamed]?.(name)
      const value = cache[name] ?? ({} as Record<string, unknown>)[name]
      // A test's spy replaces the property, and may first check that it is there.
      Reflect.defineProperty(object, name, { value, writable: true, configurable: true })
      return value
    },
    has: () => true,
  })
}
