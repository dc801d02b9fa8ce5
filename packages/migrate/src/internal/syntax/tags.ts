// Which values can name a handler in a table, where they become property names.
import type { Expression, Type, TypeChecker } from 'typescript'
import { ts } from '../project/typescript.js'
import { isHarmless } from './nodes.js'
import { hasFlag, isAbsent } from './types.js'

type LiteralValue = string | number | boolean | null | undefined

/** The one value that a type allows, if it allows only one. */
function literalOf(type: Type, checker: TypeChecker): { value: LiteralValue } | undefined {
  if (type.isStringLiteral() || type.isNumberLiteral()) return { value: type.value }
  if (type.flags & ts.TypeFlags.BooleanLiteral)
    return { value: checker.typeToString(type) === 'true' }
  if (type.flags & ts.TypeFlags.Null) return { value: null }
  return type.flags & ts.TypeFlags.Undefined ? { value: undefined } : undefined
}

/** The value of a literal, an enum member or a constant. */
export function constantOf(
  node: Expression,
  checker: TypeChecker,
): { value: LiteralValue } | undefined {
  return isHarmless(node) ? literalOf(checker.getTypeAtLocation(node), checker) : undefined
}

/** Whether a table tells these values apart. It cannot for `1` and `'1'`, or for objects. */
export function isTableType(types: Type[], checker: TypeChecker): boolean {
  const present = types.filter((type) => !isAbsent(type))
  const { StringLike, NumberLike, BooleanLike } = ts.TypeFlags
  const isOneKind = [StringLike, NumberLike, BooleanLike].some((kind) =>
    present.every((type) => hasFlag(type, kind)),
  )
  if (isOneKind) return present.length > 0
  const values = new Set(present.map((type) => literalOf(type, checker)?.value))
  return !values.has(undefined) && new Set([...values].map(String)).size === values.size
}

/** Whether each label can name a handler of its own. `_` names the fallback. */
export function areTableNames(labels: Expression[], checker: TypeChecker): boolean {
  const names = labels.map((label) => {
    const constant = constantOf(label, checker)
    return constant ? String(constant.value) : '_'
  })
  return new Set([...names, '_', '__proto__']).size === names.length + 2
}

/** Whether no value but this string has its name. `1` and `'1'` would reach the same handler. */
export function isOnlyText(value: LiteralValue): boolean {
  return typeof value === 'string' && !/^(-?\d[\d.e+-]*|-?Infinity|NaN|true|false)$/.test(value)
}
