// The values that a type allows.
import {
  intersectionConstituents,
  isSymbolFlagSet,
  isTupleTypeReference,
  isTypeFlagSet,
} from 'ts-api-utils'
import ts from 'typescript'
import { holdsRegExpGroups } from '../types/lookups.js'
import {
  isObjectMember,
  membersOf,
  onlyValueOf,
  prefixOf,
  primitiveNameOf,
} from '../types/members.js'
import {
  everyValue,
  type FieldKey,
  missing,
  type ObjectSet,
  objectSet,
  primitiveSets,
  type ValueSet,
} from './value-set.js'

export interface TypeReader {
  checker: ts.TypeChecker
  /** What is taken to be known of the classes that a member's values are instances of. */
  classesOf?(member: ts.Type): ObjectSet['classes']
}

export function valuesOfType(reader: TypeReader, type: ts.Type): ValueSet[] {
  return valuesOfMembers(reader, membersOf(reader.checker, type))
}

/** Enum members that are each given one bit may be flags, which combine into other numbers. */
function mayBeFlag(member: ts.Type): boolean {
  const declaration = member.getSymbol()?.valueDeclaration
  const isOneBit = member.isNumberLiteral() && Number.isInteger(Math.log2(member.value))
  return isOneBit && !!declaration && ts.isEnumMember(declaration) && !!declaration.initializer
}

function valuesOfMembers(reader: TypeReader, members: ts.Type[]): ValueSet[] {
  const values = members.flatMap((member) => valuesOfMember(reader, member))
  return members.filter(mayBeFlag).length > 1 ? [...values, ...primitiveSets('number')] : values
}

function valuesOfMember(reader: TypeReader, member: ts.Type): ValueSet[] {
  const { checker } = reader
  const only = onlyValueOf(checker, member)
  if (only) return [{ kind: 'literal', ...only }]
  // An enum whose members are computed counts as a number, which is all that they can be.
  const primitive = primitiveNameOf(member)
  if (primitive) return primitiveSets(primitive, prefixOf(member))
  if (!isObjectMember(member) || holdsRegExpGroups(member)) return everyValue

  const known = {
    declared: remembering((key) => valuesOfField(reader, member, String(key))),
    classes: reader.classesOf?.(member) ?? new Map(),
  }
  if (checker.isArrayLikeType(member)) return [arraySet(reader, member, known)]
  if (member.getCallSignatures().length + member.getConstructSignatures().length > 0)
    return [objectSet('function', known)]

  // A type such as `{}`, `Iterable<string>` or `{ length: number }` lets more than plain objects in.
  const primitives = Object.entries({
    string: checker.getStringType(),
    number: checker.getNumberType(),
    // TypeScript 5.0 does not give out the type `bigint`, which has the same few methods.
    bigint: checker.getNumberType(),
    boolean: checker.getBooleanType(),
    symbol: checker.getESSymbolType(),
  }).filter(([, type]) => checker.isTypeAssignableTo(type, member))
  return [
    objectSet('object', known),
    ...(mayDescribe(member, []) ? [objectSet('array')] : []),
    ...(mayDescribe(member, Function) ? [objectSet('function', known)] : []),
    ...primitives.flatMap(([name]) => primitiveSets(name)),
  ]
}

/** Whether a type asks only for properties that `sample` has, and for one at least if it has any. */
function mayDescribe(type: ts.Type, sample: object): boolean {
  const properties = type.getProperties()
  const isInSample = ({ name }: ts.Symbol): boolean =>
    name in sample || name.startsWith('__@') || /^\d+$/.test(name)
  return (
    properties.every(
      (each) => isInSample(each) || isSymbolFlagSet(each, ts.SymbolFlags.Optional),
    ) &&
    (properties.length === 0 || properties.some(isInSample))
  )
}

function remembering(valuesAt: ObjectSet['declared']): ObjectSet['declared'] {
  const found = new Map<FieldKey, ValueSet[]>()
  return (key) => {
    const values = found.get(key) ?? valuesAt(key)
    found.set(key, values)
    return values
  }
}

function valuesOfField(reader: TypeReader, owner: ts.Type, key: string): ValueSet[] {
  const { checker } = reader
  const property = checker.getPropertyOfType(owner, key)
  if (!property) {
    // A value may have keys that its type does not declare, and they may hold anything.
    const indexed = key in Object.prototype ? undefined : owner.getStringIndexType()
    return [...(indexed ? valuesOfType(reader, indexed) : everyValue), missing]
  }
  const type = checker.getTypeOfSymbol(property)
  if (!isSymbolFlagSet(property, ts.SymbolFlags.Optional)) return valuesOfType(reader, type)

  // With `exactOptionalPropertyTypes`, the compiler marks a missing key by an `undefined` of its own.
  const present = membersOf(checker, type).filter(
    (member) =>
      !isTypeFlagSet(member, ts.TypeFlags.Undefined) || member === checker.getUndefinedType(),
  )
  return [...valuesOfMembers(reader, present), missing]
}

function arraySet(
  reader: TypeReader,
  type: ts.Type,
  known: Pick<ObjectSet, 'declared' | 'classes'>,
): ObjectSet {
  const tuple = intersectionConstituents(type).find(isTupleTypeReference)?.target
  const minLength = tuple?.minLength ?? 0
  const isFixed = tuple && !(tuple.combinedFlags & ts.ElementFlags.Variable)
  const element = type.getNumberIndexType()
  const declared = remembering((key) => {
    const isElement = typeof key === 'number' || /^\d+$/.test(key)
    if (!isElement || type.getProperty(String(key))) return known.declared(key)
    return [...(element ? valuesOfType(reader, element) : everyValue), missing]
  })
  return objectSet('array', {
    ...known,
    declared,
    minLength,
    ...(isFixed && { maxLength: tuple.fixedLength }),
  })
}
