// What a `switch` narrows. Its handlers lose that, unless they take the value as a parameter.
import type { Expression, Identifier, Node, SwitchStatement, TypeChecker } from 'typescript'
import { ts } from '../project/typescript.js'
import { contains, findAll, unusedName } from '../syntax/nodes.js'
import { localSymbolOf } from '../syntax/symbols.js'
import { isAbsent, isPrimitive, membersOf } from '../syntax/types.js'
import { functionAround, isWritten, mentionsOf, scopeOf, type WriteTest } from './writes.js'

export interface SwitchSubject {
  /** What is matched: `shape` for `switch (shape.kind)`, or else the whole expression. */
  value: Expression
  /** The key that holds the tag. With none, the value is itself the tag. */
  key: string | undefined
  /** What a handler calls the value. */
  parameter: string
  /** Where the branches use the value, and will use the parameter. */
  mentions: Expression[]
}

export interface SubjectSearch {
  statement: SwitchStatement
  /** The code that goes into handlers. */
  code: Node[]
  /** Writes that are moved out of the branches, so that no handler makes them. */
  movedWrites: Node[]
  /** Whether nothing more of the function runs after a branch. */
  isLastUse: boolean
  isEverWritten: WriteTest
  checker: TypeChecker
}

/** The whole variant only if a branch needs it narrowed, as a bare tag handles more odd values. */
export function subjectOf(search: SubjectSearch): SwitchSubject {
  const { statement, checker } = search
  const { expression } = statement
  const key = keyOf(expression)
  if (key !== undefined && 'expression' in expression) {
    const value = expression.expression as Expression
    const members = membersOf(checker.getTypeAtLocation(value), checker)
    const subject = { value, key, ...narrowedUses(value, search) }
    const isVariant = members.every((member) => isAbsent(member) || !isPrimitive(member))
    const isNeeded = subject.mentions.some((mention) => isNarrowed(mention, value, checker))
    if (isVariant && isNeeded) return subject
  }
  return { value: expression, key: undefined, ...narrowedUses(expression, search) }
}

function keyOf(node: Expression): string | undefined {
  if (ts.isPropertyAccessExpression(node))
    return ts.isIdentifier(node.name) ? node.name.text : undefined
  const index = ts.isElementAccessExpression(node) ? node.argumentExpression : undefined
  return index && ts.isStringLiteralLike(index) ? index.text : undefined
}

function isNarrowed(mention: Expression, value: Expression, checker: TypeChecker): boolean {
  return checker.getTypeAtLocation(mention) !== checker.getTypeAtLocation(value)
}

function narrowedUses(
  value: Expression,
  search: SubjectSearch,
): Pick<SwitchSubject, 'parameter' | 'mentions'> {
  const { statement, code, checker } = search
  if (ts.isIdentifier(value)) {
    const mentions = code
      .flatMap((each) => mentionsOf(value, each, checker))
      .filter((each) => !search.movedWrites.includes(each))
    return {
      parameter: value.text,
      mentions: staysTheSame(value, mentions, search) ? mentions : [],
    }
  }
  if (!ts.isPropertyAccessExpression(value)) return { parameter: '', mentions: [] }

  const mentions = code.flatMap((each) =>
    findAll(each, ts.isPropertyAccessExpression).filter((it) => isSamePath(it, value, checker)),
  )
  const isNeeded = mentions.some((mention) => isNarrowed(mention, value, checker))
  const name = value.name.text.replace('#', '')
  const isReserved = ts.identifierToKeywordKind(ts.factory.createIdentifier(name))
  const isLegal = !isReserved || isReserved > ts.SyntaxKind.LastFutureReservedWord
  return {
    parameter: unusedName(isLegal ? name : 'value', statement, ...code),
    mentions: isNeeded && staysTheSame(value, mentions, search) ? mentions : [],
  }
}

function isSamePath(one: Expression, other: Expression, checker: TypeChecker): boolean {
  if (ts.isPropertyAccessExpression(one) && ts.isPropertyAccessExpression(other))
    return (
      one.name.text === other.name.text && isSamePath(one.expression, other.expression, checker)
    )
  if (ts.isIdentifier(one) && ts.isIdentifier(other))
    return one.text === other.text && localSymbolOf(one, checker) === localSymbolOf(other, checker)
  const ownerOfThis = (node: Node): Node | undefined =>
    ts.findAncestor(
      node,
      (it) => (ts.isFunctionLike(it) && !ts.isArrowFunction(it)) || ts.isClassLike(it),
    )
  const areThis = [one, other].every(({ kind }) => kind === ts.SyntaxKind.ThisKeyword)
  return areThis && ownerOfThis(one) === ownerOfThis(other)
}

/** Whether each mention would read what the `switch` read, so that a parameter can stand for it. */
function staysTheSame(value: Expression, mentions: Expression[], search: SubjectSearch): boolean {
  if (ts.isIdentifier(value)) return keepsItsValue(value, mentions, search)
  if (!ts.isPropertyAccessExpression(value)) return true
  if (mentions.some(isWritten)) return false
  const mayChange = !areReadFirst(mentions, search) && search.isEverWritten(value, search.checker)
  return !mayChange && staysTheSame(value.expression, mentions, search)
}

function keepsItsValue(
  variable: Identifier,
  mentions: Expression[],
  search: SubjectSearch,
): boolean {
  const { statement, checker, movedWrites } = search
  const home = functionAround(statement)
  const scope = scopeOf(variable, checker)
  const all = mentionsOf(variable, scope, checker)
  const isAtHome = (node: Node): boolean => functionAround(node) === home
  const outside = all.filter((each) => !contains(statement, each))
  // Nothing else sees the variable from then on, so a handler may even assign to its own copy.
  const isWhole = mentions.every(ts.isIdentifier)
  if (isWhole && search.isLastUse && scope === home && outside.every(isAtHome)) return true

  const writes = all.filter(isWritten)
  const isBeside = (write: Identifier): boolean =>
    isAtHome(write) && (movedWrites.includes(write) || outside.includes(write))
  return (
    writes.length === 0 ||
    (mentions.every(isAtHome) && writes.every(isBeside)) ||
    (!mentions.some(isWritten) && areReadFirst(mentions, search))
  )
}

/** Whether each mention is read before its branch has run anything that could change it. */
function areReadFirst(mentions: Expression[], { statement, code }: SubjectSearch): boolean {
  const hasEffect = (node: Node): boolean =>
    ts.isCallLikeExpression(node) || ts.isAwaitExpression(node) || isWritten(node)
  return mentions.every((mention) => {
    const branch = code.find((each) => contains(each, mention)) ?? statement
    const isDelayed = ts.findAncestor(mention, (it) =>
      it === branch ? 'quit' : ts.isFunctionLike(it) || ts.isIterationStatement(it, false),
    )
    return !isDelayed && findAll(branch, hasEffect).every((effect) => effect.end > mention.end)
  })
}
