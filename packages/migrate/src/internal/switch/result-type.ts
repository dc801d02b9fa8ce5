// A function that returns `'red'` or `'green'` has that union as its type, but a handler that returns
// one of them has the type `string`. A declared return type keeps the union.
import type { SwitchStatement, Type } from 'typescript'
import { Obstacle } from '../candidate.js'
import type { Rewrite } from '../editing/rewrite.js'
import { ts } from '../project/typescript.js'
import { isTypeScript } from '../syntax/nodes.js'
import { literalOf } from '../syntax/tags.js'
import { isAbsent, membersOf } from '../syntax/types.js'
import { functionAround } from './surroundings.js'

const longestType = 50

/** Declares the return type if it is a short list of literals, and refuses any other that could change. */
export function keepReturnType(statement: SwitchStatement, rewrite: Rewrite): void {
  const { file, checker, style } = rewrite.draft
  const home = functionAround(statement)
  if (!ts.isFunctionLike(home) || home.type || ts.getJSDocReturnType(home)) return
  const returned = checker.getSignatureFromDeclaration(home)?.getReturnType()
  if (!returned || !couldChange(membersOf(checker.getAwaitedType(returned) ?? returned, checker)))
    return

  const members = membersOf(returned, checker)
  const isPlain = (it: Type): boolean => !!literalOf(it, checker) && !it.getSymbol()
  const textOf = (it: Type): string =>
    it.isStringLiteral() ? style.quote(it.value) : checker.typeToString(it)
  const present = members
    .filter((it) => !isAbsent(it))
    .map(textOf)
    .sort()
  const type = [...present, ...members.filter(isAbsent).map(textOf)].join(' | ')
  const bracket = home.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken)
  const canDeclare = bracket && isTypeScript(file) && statement.parent.parent === home
  if (!canDeclare || !members.every(isPlain) || type.length > longestType)
    throw new Obstacle('Its function could get another inferred type. Declare the return type.')
  rewrite.insert(bracket.end, `: ${type}`)
}

/** Of several returned objects, the compiler also gives each the others' keys. */
function couldChange(members: Type[]): boolean {
  const booleans = members.filter(({ flags }) => flags & ts.TypeFlags.BooleanLiteral)
  const objects = members.filter(
    (it) => (it.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ObjectLiteral,
  )
  return members.some((it) => it.isLiteral()) || booleans.length === 1 || objects.length > 1
}
