// Whether the cases of a `switch` can name the handlers of a table.
import type { Declaration, Expression, Node, SwitchStatement, Type, TypeChecker } from 'typescript'
import { Obstacle } from '../candidate.js'
import { commentsBetween } from '../editing/lines.js'
import { placeOf, quoted } from '../output/place.js'
import { ts } from '../project/typescript.js'
import { findAll } from '../syntax/nodes.js'
import { symbolOf } from '../syntax/symbols.js'
import { areTableNames, constantOf, isTableType } from '../syntax/tags.js'
import type { SwitchBranch } from './branches.js'

export function requireTableLabels(
  statement: SwitchStatement,
  branches: SwitchBranch[],
  tagTypes: Type[],
  checker: TypeChecker,
): void {
  const { expression } = statement
  if (ts.isTypeOfExpression(expression))
    throw new Obstacle(
      'A handler would not see how `typeof` narrows. Keep it, or use `cases` and `typeOf`.',
    )
  const all = branches.flatMap(({ labels }) => labels)
  const computed = all.find((label) => !isConstant(label, statement, checker))
  if (computed)
    throw new Obstacle(
      `The case ${quoted(computed)} is not a literal, an enum member, or an earlier const with a literal type.`,
    )
  if (!isTableType(tagTypes, checker))
    throw new Obstacle(
      `The type of ${quoted(expression)} is \`any\`, or allows values that a table cannot tell apart: objects, or 1 and '1'. Narrow it first.`,
    )
  if (all.length === 0 || !areTableNames(all, checker))
    throw new Obstacle(
      'A table needs cases that differ as property names, and none that is `_` or `__proto__`.',
    )

  for (const { clauses, holder, labels, isDefault } of branches) {
    const place = (): string => placeOf(clauses[0] ?? holder)
    if (isDefault && labels.length > 0)
      throw new Obstacle(
        `The cases at ${place()} share the default, so a table would drop them or repeat its code.`,
      )
    const absent = labels.filter((label) => isAbsentLabel(label, checker))
    if (absent.length > 0 && (absent.length !== 2 || labels.length !== 2))
      throw new Obstacle(
        `\`[none]\` takes both null and undefined, and nothing else, unlike the branch at ${place()}.`,
      )
    const { text } = statement.getSourceFile()
    if (commentsBetween(text, (clauses[0] ?? holder).getStart(), holder.getStart()).length > 0)
      throw new Obstacle(
        `The cases at ${place()} have comments between them, which would lose their place in one list.`,
      )
  }
}

export function isAbsentLabel(label: Expression, checker: TypeChecker): boolean {
  return constantOf(label, checker)?.value == null
}

/** A table reads all its labels at once, where a `switch` stops at the first that matches. */
export function isConstant(node: Expression, statement: Node, checker: TypeChecker): boolean {
  const isSettled = (declaration: Declaration): boolean => {
    if (
      declaration.getSourceFile() === statement.getSourceFile() &&
      declaration.pos >= statement.pos
    )
      return false
    if (ts.isVariableDeclaration(declaration))
      return (declaration.parent.flags & ts.NodeFlags.Const) !== 0
    if (ts.isPropertyAssignment(declaration))
      return (
        ts.findAncestor(
          declaration,
          (it) => ts.isAsExpression(it) && ts.isConstTypeReference(it.type),
        ) !== undefined
      )
    if (ts.isPropertyDeclaration(declaration) || ts.isPropertySignature(declaration))
      return (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly) !== 0
    return [
      ts.isEnumMember,
      ts.isEnumDeclaration,
      ts.isClassDeclaration,
      ts.isModuleDeclaration,
      ts.isSourceFile,
    ].some((test) => test(declaration))
  }
  const isSettledName = (name: Node): boolean => {
    const declaration = symbolOf(name, checker)?.valueDeclaration
    return declaration ? isSettled(declaration) : name.getText() === 'undefined'
  }
  return (
    constantOf(node, checker) !== undefined &&
    findAll(node, ts.isElementAccessExpression).length === 0 &&
    findAll(node, ts.isIdentifier, (it) => !ts.isTypeNode(it)).every(isSettledName)
  )
}
