// Recognises a call whose handler table must have every case, and finds what it branches on.
import ts from 'typescript'
import { propertyNameIn } from '../types/members.js'
import { unwrapped } from '../types/symbols.js'
import { ourFunctionCalledBy } from './our-exports.js'

/** A value that a table branches on. */
export interface TableSubject {
  type: ts.Type
  /** Where its tag is: under a named key, under `type` or `tag`, or in the value itself. */
  tagAt: { key: string } | 'default key' | 'value'
}

export interface TableCall {
  table: ts.Expression
  subject: TableSubject
  /** For `whenPair`, the value that each row branches on. */
  rowSubject?: TableSubject
}

/** The union that `matcher` is for: its type argument, or else what the context will pass it. */
function matcherInput(checker: ts.TypeChecker, call: ts.CallExpression): ts.Type | undefined {
  if (call.typeArguments?.[0]) return checker.getTypeFromTypeNode(call.typeArguments[0])
  const [value] = checker.getTypeAtLocation(call).getCallSignatures()[0]?.getParameters() ?? []
  return value && checker.getTypeOfSymbol(value)
}

/** Reads a call of `when` or the like. It gives nothing for another call, or one that is unclear. */
export function readTableCall(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
): TableCall | undefined {
  const table = call.arguments.at(-1)
  if (!table || call.arguments.some(ts.isSpreadElement)) return undefined
  const before = call.arguments.slice(0, -1)
  const [first, second] = before

  const keyed = (type: ts.Type | undefined, keyNode?: ts.Node): TableSubject | undefined => {
    if (!type || !keyNode) return type && { type, tagAt: 'default key' }
    const key = propertyNameIn(checker, keyNode)
    return key === undefined ? undefined : { type, tagAt: { key } }
  }
  const typeOf = (node?: ts.Node): ts.Type | undefined => node && checker.getTypeAtLocation(node)
  const on = (subject?: TableSubject): TableCall | undefined => subject && { table, subject }

  switch (ourFunctionCalledBy(checker, call)) {
    case 'core.match':
      return first && on({ type: checker.getTypeAtLocation(first), tagAt: { key: 'tag' } })
    case 'helpers.when':
      return on(keyed(typeOf(first), second))
    case 'helpers.whenValue':
      return first && on({ type: checker.getTypeAtLocation(first), tagAt: 'value' })
    case 'helpers.matcher':
      return on(keyed(matcherInput(checker, call), first))
    case 'helpers.BoundWhen': {
      const bound = checker.getTypeAtLocation(unwrapped(call.expression)).getNonNullableType()
      const [type, key] = bound.aliasTypeArguments ?? []
      return first && type && key?.isLiteral()
        ? on({ type, tagAt: { key: String(key.value) } })
        : undefined
    }
    case 'helpers.whenPair': {
      const hasFirstKey = !!second && propertyNameIn(checker, second) !== undefined
      const [rowValue, rowKey] = before.slice(hasFirstKey ? 2 : 1)
      const subject = keyed(typeOf(first), hasFirstKey ? second : undefined)
      const rowSubject = keyed(typeOf(rowValue), rowKey)
      return subject && rowSubject && { table, subject, rowSubject }
    }
    default:
      return undefined
  }
}
