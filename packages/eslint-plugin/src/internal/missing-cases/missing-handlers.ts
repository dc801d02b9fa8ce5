// Compares a handler table with the cases that it needs.
import { intersectionConstituents, isObjectFlagSet, isObjectType } from 'ts-api-utils'
import ts from 'typescript'
import type { TableCall } from '../recognising/table-call.js'
import { isObjectMember, membersOf } from '../types/members.js'
import { unwrapped } from '../types/symbols.js'
import { type NeededCases, type NeededTag, neededCases } from './tags.js'

export type MissingHandler =
  | { kind: 'none' | 'fallback' }
  /** For a whole row of `whenPair`, `row` has its handlers. */
  | ({ kind: 'tag'; name: string; row?: MissingHandler[] } & NeededTag)

/** What one table lacks, or one row of `whenPair`. */
export interface TableGap {
  /** The object literal, if the handlers are written in place. */
  literal: ts.ObjectLiteralExpression | undefined
  rowName?: string
  handlers: MissingHandler[]
}

/** The compiler's name for a property under `[none]`. It ends in a number. */
const noneName = /^__@none@\d+$/

/** A table's properties, by name. */
type GivenHandlers = Map<string, ts.Symbol>

/**
 * Whether a type is like `Record<Value['type'], Handler>`, which lists no properties until `Value`
 * is known.
 */
function hasGenericKeys(type: ts.Type): boolean {
  const isMapped = isObjectType(type) && isObjectFlagSet(type, ts.ObjectFlags.Mapped)
  return isMapped && type.getProperties().length === 0
}

/** A name that may be there counts as given. If the names cannot be listed, it gives nothing. */
function handlersIn(checker: ts.TypeChecker, table: ts.Type): GivenHandlers | undefined {
  const members = membersOf(checker, table.getNonNullableType())
  const listsNames = (member: ts.Type): boolean =>
    isObjectMember(member) &&
    checker.getIndexInfosOfType(member).length === 0 &&
    !intersectionConstituents(member).some(hasGenericKeys)
  // A cast to `never` silences the compiler on purpose, and says nothing of the handlers.
  if (members.length === 0 || !members.every(listsNames)) return undefined
  return new Map(members.flatMap((each) => each.getProperties()).map((each) => [each.name, each]))
}

/** The object literal that a table is. One that is cast gives nothing, as its new type is what counts. */
function literalOf(table: ts.Expression | undefined): ts.ObjectLiteralExpression | undefined {
  if (!table || (ts.isAssertionExpression(table) && !ts.isConstTypeReference(table.type)))
    return undefined
  const node = unwrapped(table)
  return ts.isObjectLiteralExpression(node) ? node : undefined
}

function lacking(needed: NeededCases, given: GivenHandlers): MissingHandler[] {
  if (given.has('_')) return []
  const tags = [...needed.tags].filter(([name]) => !given.has(name))
  return [
    ...tags.map(([name, tag]): MissingHandler => ({ kind: 'tag', name, ...tag })),
    ...(needed.needsFallback ? [{ kind: 'fallback' } as const] : []),
  ]
}

function gapsInPairs(
  checker: ts.TypeChecker,
  table: ts.Expression,
  given: GivenHandlers,
  [needed, neededInRow]: [NeededCases, NeededCases],
): TableGap[] {
  // The table's `_` also takes what a row lacks, and `whenPair` has no `[none]`.
  if (given.has('_') || needed.needsNone || neededInRow.needsNone) return []
  const rows = [...given].flatMap(([name, row]): TableGap[] => {
    const rowName = needed.tags.get(name)?.label
    const inRow = rowName !== undefined && handlersIn(checker, checker.getTypeOfSymbol(row))
    if (!inRow) return []
    const written = literalOf(table)?.properties.find((each) => each === row.valueDeclaration)
    const literal =
      written && ts.isPropertyAssignment(written) ? literalOf(written.initializer) : undefined
    return [{ literal, rowName, handlers: lacking(neededInRow, inRow) }]
  })
  const row = lacking(neededInRow, new Map())
  const handlers = lacking(needed, given).map((each) =>
    each.kind === 'tag' ? { ...each, row } : each,
  )
  return [...rows, { literal: literalOf(table), handlers }]
}

/** What the table of a call lacks. It is empty if the table is complete, or if that is unclear. */
export function tableGaps(
  checker: ts.TypeChecker,
  { table, subject, rowSubject }: TableCall,
): TableGap[] {
  const needed = neededCases(checker, subject)
  const given = needed && handlersIn(checker, checker.getTypeAtLocation(table))
  if (!needed || !given) return []

  if (rowSubject) {
    const neededInRow = neededCases(checker, rowSubject)
    const gaps = neededInRow ? gapsInPairs(checker, table, given, [needed, neededInRow]) : []
    return gaps.filter(({ handlers }) => handlers.length > 0)
  }

  const handlers = lacking(needed, given)
  // Only in `whenValue` does `_` take a value that has no tag.
  const takesNone =
    [...given.keys()].some((name) => noneName.test(name)) ||
    (subject.tagAt === 'value' && (given.has('_') || needed.needsFallback))
  if (needed.needsNone && !takesNone) handlers.push({ kind: 'none' })
  return handlers.length > 0 ? [{ literal: literalOf(table), handlers }] : []
}
