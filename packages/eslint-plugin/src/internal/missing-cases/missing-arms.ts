// Patterns for the values that a chain has left. Each says only what tells its values from others.
import { isSymbolFlagSet, isTupleTypeReference } from 'ts-api-utils'
import ts from 'typescript'
import { anything, type PatternTree } from '../patterns/pattern-tree.js'
import { eitherOf, inWorkingOrder } from '../reachability/working-order.js'
import type { ChainTypes } from '../recognising/chain.js'
import { lineageOf } from '../types/classes.js'
import {
  isObjectMember,
  membersOf,
  onlyValueOf,
  prefixOf,
  primitiveNameOf,
} from '../types/members.js'
import type { NamesInScope } from '../writing/names-in-scope.js'

/** A recursive type could be followed for ever. A pattern that stops early is only wider. */
const deepest = 5

export function missingArms(
  program: ts.Program,
  { input, left }: ChainTypes,
  names: NamesInScope,
): PatternTree[] {
  const checker = program.getTypeChecker()
  const membersAt = (owner: ts.Type, key: string): ts.Type[] => {
    const property = checker.getPropertyOfType(owner, key)
    return property ? membersOf(checker, checker.getTypeOfSymbol(property)) : []
  }
  const isSame = (one: ts.Type, other: ts.Type): boolean => {
    const [a, b] = [one, other].map((each) => onlyValueOf(checker, each))
    return one === other || (!!a && !!b && a.value === b.value)
  }
  const areTags = (types: ts.Type[]): boolean =>
    types.every((each) => onlyValueOf(checker, each) || prefixOf(each))

  /** A pattern for all of `own`, among the `rivals` that can stand in the same place. */
  function forMembers(own: ts.Type[], rivals: ts.Type[], depth: number): PatternTree {
    if (depth > deepest || rivals.every((rival) => own.some((each) => isSame(each, rival))))
      return anything
    return eitherOf(own.map((each) => forMember(each, rivals, depth)))
  }

  function forMember(member: ts.Type, rivals: ts.Type[], depth: number): PatternTree {
    const only = onlyValueOf(checker, member)
    if (only && typeof only.value !== 'symbol') return { kind: 'literal', ...only, type: member }
    const prefix = prefixOf(member)
    if (prefix) return { kind: 'startsWith', prefix }
    const name = primitiveNameOf(member)
    if (name)
      return rivals.every((rival) => primitiveNameOf(rival) === name)
        ? anything
        : { kind: 'typeOf', name }
    if (!isObjectMember(member)) return anything

    const objects = rivals.filter(isObjectMember)
    if (checker.isArrayLikeType(member)) return forArray(member, rivals, depth)
    if (member.getCallSignatures().length > 0 && rivals.length > 1)
      return { kind: 'typeOf', name: 'function' }
    const fields = fieldsOf(member, objects, depth)
    const hasTag = fields.some(
      ([, field]) =>
        field.kind === 'startsWith' || (field.kind === 'literal' && field.value != null),
    )
    const byClass = hasTag || rivals.length < 2 ? undefined : forInstance(member)
    if (byClass) return byClass
    const isOnlyKind = objects.length === rivals.length
    // An object pattern would not cover `{}` or `Iterable<string>`, which let strings in.
    const admitsPrimitives = checker.isTypeAssignableTo(checker.getStringType(), member)
    return admitsPrimitives || (fields.length === 0 && isOnlyKind)
      ? anything
      : { kind: 'object', fields }
  }

  function forInstance(member: ts.Type): PatternTree | undefined {
    const symbol = member.getSymbol()
    const lineage = symbol ? lineageOf(program, symbol) : []
    // `instanceOf` takes no class whose constructor cannot be seen, and `typeof Class` is no instance.
    if (!symbol || lineage.length === 0 || member.getConstructSignatures().length > 0)
      return undefined
    return names.ofSymbol(symbol) ? { kind: 'instanceOf', lineage, symbol } : undefined
  }

  function forArray(member: ts.Type, rivals: ts.Type[], depth: number): PatternTree {
    const arrays = rivals.filter((rival) => isObjectMember(rival) && checker.isArrayLikeType(rival))
    const tuple = isTupleTypeReference(member) ? member.target : undefined
    const isFixed = !!tuple && tuple.minLength === tuple.elementFlags.length
    const listed = Math.min(tuple?.minLength ?? 0, tuple?.fixedLength ?? 0)
    if (!isFixed && listed === 0 && arrays.length === rivals.length) return anything

    let alike = arrays
    const first = Array.from({ length: listed }, (_, at) => {
      const own = membersAt(member, String(at))
      const elementOf = (array: ts.Type): ts.Type[] => {
        const element = isTupleTypeReference(array) ? undefined : array.getNumberIndexType()
        return element ? membersOf(checker, element) : membersAt(array, String(at))
      }
      const pattern = forMembers(own, alike.flatMap(elementOf), depth + 1)
      alike = alike.filter((rival) => mayOverlap(own, elementOf(rival)))
      return pattern
    })
    return { kind: 'array', first, last: [], ...(!isFixed && { rest: anything }) }
  }

  /** Whether the pattern for `own` may also take a value of `other`. */
  function mayOverlap(own: ts.Type[], other: ts.Type[]): boolean {
    if (!areTags([...own, ...other])) return true
    const startsWith = (type: ts.Type, template: ts.Type): boolean => {
      const text = onlyValueOf(checker, type)?.value ?? prefixOf(type)
      return !!prefixOf(template) && typeof text === 'string' && text.startsWith(prefixOf(template))
    }
    return own.some((each) =>
      other.some(
        (rival) => isSame(each, rival) || startsWith(each, rival) || startsWith(rival, each),
      ),
    )
  }

  /** Each field that is chosen rules some rivals out, so a tag is mostly all that is needed. */
  function fieldsOf(member: ts.Type, rivals: ts.Type[], depth: number): [string, PatternTree][] {
    const isTag = ({ name }: ts.Symbol): boolean =>
      areTags(membersAt(member, name)) && rivals.every((rival) => rival.getProperty(name))
    const properties = member.getProperties().filter(isPublicName)
    const fields: [string, PatternTree][] = []
    let alike = rivals
    for (const property of new Set([...properties.filter(isTag), ...properties])) {
      const { name } = property
      const own = membersAt(member, name)
      const having = alike.filter((rival) => rival.getProperty(name))
      const others = having.flatMap((rival) => membersAt(rival, name))
      const pattern = forMembers(own, others, depth + 1)
      const isOptional = isSymbolFlagSet(property, ts.SymbolFlags.Optional)
      if (pattern === anything && (isOptional || having.length === alike.length)) continue
      fields.push([name, pattern])
      alike = (isOptional ? alike : having).filter(
        (rival) => !rival.getProperty(name) || mayOverlap(own, membersAt(rival, name)),
      )
    }
    return fields
  }

  const all = membersOf(checker, input)
  const patterns = membersOf(checker, left).flatMap((each) =>
    alternativesOf(forMember(each, all, 0)),
  )
  return patterns.length > 0 ? inWorkingOrder(patterns) : [anything]
}

function isPublicName({ name, valueDeclaration }: ts.Symbol): boolean {
  const modifiers = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0
  return !/^(#|__@)/.test(name) && !(modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier)
}

/** Gives each choice of a pattern's first `anyOf` an arm. Doing so for all could make thousands. */
function alternativesOf(pattern: PatternTree): PatternTree[] {
  if (pattern.kind === 'anyOf') return pattern.patterns
  const varied = (parts: PatternTree[]): PatternTree[][] => {
    const choices = parts.map(alternativesOf)
    const at = choices.findIndex(({ length }) => length > 1)
    return (
      choices[at]?.map((choice) => parts.map((part, n) => (n === at ? choice : part))) ?? [parts]
    )
  }
  if (pattern.kind === 'array') return varied(pattern.first).map((first) => ({ ...pattern, first }))
  if (pattern.kind !== 'object') return [pattern]
  return varied(pattern.fields.map(([, field]) => field)).map((parts) => ({
    kind: 'object',
    fields: pattern.fields.map(([key, field], at) => [key, parts[at] ?? field]),
  }))
}
