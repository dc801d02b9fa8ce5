// Sets of values, in a form that a pattern can cut in two. A list of sets stands for their union.
// A set may hold more than can really occur, but never less, so an empty list is sure to be empty.

export type ValueSet =
  | { kind: 'literal'; value: unknown }
  | PrimitiveSet
  /** What an object holds under a key that it lacks. */
  | { kind: 'missing' }
  | ObjectSet

/** Every string, say, `except` some. */
export interface PrimitiveSet {
  kind: 'primitive'
  name: string
  except: unknown[]
  /** For strings, what they all start with, and what none of them does. */
  prefix: string
  exceptPrefixes: string[]
}

/** A property name. For an array, a negative number counts elements from the end. */
export type FieldKey = string | number

export interface ObjectSet {
  kind: 'object' | 'function' | 'array'
  /** What the type allows under a key. It is a function because types are large, or recursive. */
  declared(key: FieldKey): ValueSet[]
  /** The fields that patterns have narrowed. */
  narrowed: ReadonlyMap<FieldKey, ValueSet[]>
  /** For each class that it is known for, whether these objects are instances. */
  classes: ReadonlyMap<string, boolean>
  /** For an array, the lengths that it may have. */
  minLength: number
  maxLength: number
}

export const missing: ValueSet = { kind: 'missing' }

/** Every object of a kind, or with `known`, those that a type describes. */
export function objectSet(kind: ObjectSet['kind'], known: Partial<ObjectSet> = {}): ObjectSet {
  return {
    kind,
    declared: (key) => (typeof key === 'number' ? everyValue : [...everyValue, missing]),
    narrowed: new Map(),
    classes: new Map(),
    minLength: 0,
    maxLength: Number.POSITIVE_INFINITY,
    ...known,
  }
}

/** Every value for which `typeof` gives the name of a primitive, or the strings with a `prefix`. */
export function primitiveSets(name: string, prefix = ''): ValueSet[] {
  return name === 'boolean'
    ? [true, false].map((value) => ({ kind: 'literal', value }))
    : [{ kind: 'primitive', name, except: [], prefix, exceptPrefixes: [] }]
}

export const everyValue: ValueSet[] = [
  { kind: 'literal', value: null },
  { kind: 'literal', value: undefined },
  ...['string', 'number', 'bigint', 'boolean', 'symbol'].flatMap((name) => primitiveSets(name)),
  objectSet('object'),
  objectSet('function'),
  objectSet('array'),
]

export function isObjectSet(set: ValueSet): set is ObjectSet {
  return 'declared' in set
}

/** What the objects of a set may hold under a key. */
export function valuesAt(set: ObjectSet, key: FieldKey): ValueSet[] {
  if (set.kind === 'array' && key === 'length' && set.minLength === set.maxLength)
    return [{ kind: 'literal', value: set.minLength }]
  return set.narrowed.get(key) ?? set.declared(key)
}

/** The objects of a set that hold one of the `values` under a key. */
export function withField(set: ObjectSet, key: FieldKey, values: ValueSet[]): ObjectSet {
  return { ...set, narrowed: new Map(set.narrowed).set(key, values) }
}

/** The arrays of a set that have one length. Each element is then known by its index alone. */
export function withLength(set: ObjectSet, length: number): ObjectSet {
  const narrowed = [...set.narrowed].map(
    ([key, values]) => [typeof key === 'number' ? String(length + key) : key, values] as const,
  )
  return { ...set, narrowed: new Map(narrowed), minLength: length, maxLength: length }
}
