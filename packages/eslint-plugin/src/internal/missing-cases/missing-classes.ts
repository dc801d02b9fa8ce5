// Finds the classes that have no arm in a chain that the compiler calls complete. It goes by shape, so
// to it `instanceOf(NotFound)` takes a `Forbidden` with the same fields. Here each class is only itself.
import type ts from 'typescript'
import { anything, classTestsIn, type PatternTree, partsOf } from '../patterns/pattern-tree.js'
import { split } from '../reachability/split.js'
import {
  type FieldKey,
  isObjectSet,
  type ObjectSet,
  type ValueSet,
  valuesAt,
} from '../reachability/value-set.js'
import { valuesOfType } from '../reachability/values-of-type.js'
import { eitherOf, inWorkingOrder } from '../reachability/working-order.js'
import { knownClassOf, lineageOf } from '../types/classes.js'

/** The patterns that a value itself is tested with, as each of those in an `anyOf` is. */
function ownTestsOf(pattern: PatternTree): PatternTree[] {
  const isShape = pattern.kind === 'object' || pattern.kind === 'array'
  return isShape || pattern.kind === 'instanceOf' ? [pattern] : partsOf(pattern).flatMap(ownTestsOf)
}

function fieldsTestedBy(pattern: PatternTree): [key: string, pattern: PatternTree][] {
  if (pattern.kind === 'object') return pattern.fields
  return pattern.kind === 'array' ? pattern.first.map((each, at) => [String(at), each]) : []
}

/** The values that are sure to fit no arm. */
function unhandled(values: ValueSet[], arms: PatternTree[]): ValueSet[] {
  const left = arms.reduce((sets, arm) => split(sets, arm).failing, values)
  return left.filter((set) => arms.every((arm) => split([set], arm).fitting.length === 0))
}

/** Patterns for the instances that have no arm. */
export function missingClasses(
  program: ts.Program,
  input: ts.Type,
  arms: PatternTree[],
): PatternTree[] {
  const checker = program.getTypeChecker()
  const tested = arms.flatMap(classTestsIn).flatMap(({ lineage }) => lineage.slice(0, 1))
  if (tested.length === 0) return []
  const ofEveryClass = new Map(tested.map((each) => [each, true]))
  // What fits no arm even then is left for some other reason, on which the compiler knows better.
  const ofAnyClass = valuesOfType({ checker, classesOf: () => ofEveryClass }, input)
  if (unhandled(ofAnyClass, arms).length > 0) return []

  // A set keeps its `classes` as it is split, as they answer for every class that is tested.
  const owners = new Map<ObjectSet['classes'], ts.Symbol>()
  function classesOf(member: ts.Type): ObjectSet['classes'] {
    const symbol = knownClassOf(program, member)
    if (!symbol) return ofEveryClass
    const lineage = lineageOf(program, symbol)
    const known = new Map([...tested, ...lineage].map((each) => [each, lineage.includes(each)]))
    owners.set(known, symbol)
    return known
  }

  /** A pattern that names the classes of some values, at the places where `tests` ask for one. */
  function patternFor(values: ValueSet[], tests: PatternTree[]): PatternTree {
    const ownTests = tests.filter((each) => classTestsIn(each).length > 0).flatMap(ownTestsOf)
    return eitherOf(
      values.map((set) => (isObjectSet(set) ? patternForObjects(set, ownTests) : anything)),
    )
  }

  function patternForObjects(set: ObjectSet, tests: PatternTree[]): PatternTree {
    const symbol = owners.get(set.classes)
    if (symbol && tests.some(({ kind }) => kind === 'instanceOf'))
      return { kind: 'instanceOf', lineage: lineageOf(program, symbol), symbol }
    const testedFields = tests.flatMap(fieldsTestedBy)
    const fieldAt = (key: FieldKey): PatternTree =>
      patternFor(
        valuesAt(set, key),
        testedFields.flatMap(([each, test]) => (each === key ? test : [])),
      )
    if (set.kind === 'array' && set.minLength === set.maxLength) {
      const first = Array.from({ length: set.minLength }, (_, at) => fieldAt(String(at)))
      return first.every((each) => each === anything)
        ? anything
        : { kind: 'array', first, last: [] }
    }
    const fields = [...new Set(testedFields.map(([key]) => key))]
      .map((key): [string, PatternTree] => [key, fieldAt(key)])
      .filter(([, field]) => field !== anything)
    return fields.length > 0 ? { kind: 'object', fields } : anything
  }

  const left = unhandled(valuesOfType({ checker, classesOf }, input), arms)
  return inWorkingOrder(left.map((set) => patternFor([set], arms)))
}
