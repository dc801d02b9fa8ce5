// Takes the compiler's types apart.
import {
  intersectionConstituents,
  isTemplateLiteralType,
  isTypeFlagSet,
  unionConstituents,
} from 'ts-api-utils'
import ts from 'typescript'

/** The members of a union, or else the type alone. A generic type stands for its constraint. */
export function membersOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  return unionConstituents(checker.getBaseConstraintOfType(type) ?? type).filter(
    // An impossible intersection, such as `Open & { type: 'shut' }`, has no flag that says so.
    (member) =>
      !isTypeFlagSet(member, ts.TypeFlags.Never) &&
      !(member.isIntersection() && checker.isTypeAssignableTo(member, checker.getNeverType())),
  )
}

/**
 * The one value that a type has, if it has just one. An enum member or a branded literal gives its
 * value at run time, and a `unique symbol` gives a symbol that stands for it.
 */
export function onlyValueOf(
  checker: ts.TypeChecker,
  type: ts.Type,
): { value: unknown } | undefined {
  for (const part of intersectionConstituents(type)) {
    if (part.isLiteral()) {
      const { value } = part
      if (typeof value !== 'object') return { value }
      return { value: BigInt(`${value.negative ? '-' : ''}${value.base10Value}`) }
    }
    if (isTypeFlagSet(part, ts.TypeFlags.BooleanLiteral))
      return { value: checker.typeToString(part) === 'true' }
    if (isTypeFlagSet(part, ts.TypeFlags.Null)) return { value: null }
    if (isTypeFlagSet(part, ts.TypeFlags.Undefined)) return { value: undefined }
    if (isTypeFlagSet(part, ts.TypeFlags.UniqueESSymbol))
      return { value: Symbol.for(String((part as ts.UniqueESSymbolType).escapedName)) }
  }
  return undefined
}

/** The enum and the name of the member that a type is. An enum with one member is that member. */
export function enumMemberOf(
  type: ts.Type,
): { owner: ts.EnumDeclaration; name: string } | undefined {
  const declared = type.getSymbol()?.valueDeclaration
  const member = declared && ts.isEnumDeclaration(declared) ? declared.members[0] : declared
  return member && ts.isEnumMember(member) && !ts.isComputedPropertyName(member.name)
    ? { owner: member.parent, name: member.name.text }
    : undefined
}

const flagsByPrimitive = {
  string: ts.TypeFlags.StringLike,
  number: ts.TypeFlags.NumberLike,
  bigint: ts.TypeFlags.BigIntLike,
  boolean: ts.TypeFlags.BooleanLike,
  symbol: ts.TypeFlags.ESSymbolLike,
}

/** What `typeof` gives for a member that is a primitive, other than `null` or `undefined`. */
export function primitiveNameOf(member: ts.Type): string | undefined {
  const parts = intersectionConstituents(member)
  return Object.entries(flagsByPrimitive).find(([, flags]) =>
    parts.some((part) => isTypeFlagSet(part, flags)),
  )?.[0]
}

/** The text that a template type starts with, as `tool-` in `tool-${string}`. For others it is empty. */
export function prefixOf(member: ts.Type): string {
  return intersectionConstituents(member).find(isTemplateLiteralType)?.texts[0] ?? ''
}

/** Whether a member describes objects, rather than primitives or values of any kind. */
export function isObjectMember(member: ts.Type): boolean {
  return (
    !primitiveNameOf(member) &&
    intersectionConstituents(member).some((part) =>
      isTypeFlagSet(part, ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive),
    )
  )
}

/** The string or number that an expression is sure to be, as a property name. */
export function propertyNameIn(checker: ts.TypeChecker, node: ts.Node): string | undefined {
  const value = onlyValueOf(checker, checker.getTypeAtLocation(node))?.value
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}

/** The name of a property in an object literal, unless it is computed from a value that may vary. */
export function nameOfProperty(checker: ts.TypeChecker, name: ts.PropertyName): string | undefined {
  return ts.isComputedPropertyName(name) ? propertyNameIn(checker, name.expression) : name.text
}
