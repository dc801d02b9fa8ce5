// Which values can name a handler in a table, where they become property names.
import type { Expression, Type, TypeChecker } from 'typescript'
import { ts } from '../project/typescript.js'
import { isHarmless } from './nodes.js'
import { hasFlag, isAbsent } from './types.js'

type LiteralValue = string | number | boolean

/** The value of a literal, an enum member or a constant, unless that is `null` or `undefined`. */
export function constantOf(node: Expression, checker: TypeChecker): LiteralValue | undefined {
  if (!isHarmless(node)) return undefined
  const type = checker.getTypeAtLocation(node)
  if (type.isStringLiteral() || type.isNumberLiteral()) return type.value
  if (type.flags & ts.TypeFlags.BooleanLiteral) return checker.typeToString(type) === 'true'
  return undefined
}

/** Whether these are tags of one kind. A table cannot tell `1` from `'1'`, or objects apart. */
export function isTableType(types: Type[]): boolean {
  const present = types.filter((type) => !isAbsent(type))
  const { StringLike, NumberLike, BooleanLike } = ts.TypeFlags
  return [StringLike, NumberLike, BooleanLike].some((kind) =>
    present.every((type) => hasFlag(type, kind)),
  )
}

/** Whether each label can name a handler of its own. One that is no constant cannot, nor can `_`. */
export function areTableNames(labels: Expression[], checker: TypeChecker): boolean {
  const names = labels.map((label) => String(constantOf(label, checker) ?? '_'))
  return new Set([...names, '_', '__proto__']).size === names.length + 2
}

/** Whether no value but this string has its name. `1` and `'1'` would reach the same handler. */
export function isOnlyText(value: LiteralValue | undefined): boolean {
  return typeof value === 'string' && !/^(-?\d[\d.e+-]*|-?Infinity|NaN|true|false)$/.test(value)
}
