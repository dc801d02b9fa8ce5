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
      `The case ${quoted(computed)} must be a literal, or else an enum member or a const with a literal type that is declared before the switch.`,
    )
  if (!isTableType(tagTypes, checker)) {
    const type = checker.typeToString(checker.getTypeAtLocation(expression))
    throw new Obstacle(
      `${quoted(expression)} has the type \`${type}\`, and a table cannot tell 1 from '1', or take an object. Narrow it to strings or to numbers first.`,
    )
  }
  if (all.length === 0 || !areTableNames(all, checker))
    throw new Obstacle(
      'A table needs cases that differ as property names, and none that is `_` or `__proto__`.',
    )

  const { text } = statement.getSourceFile()
  for (const { start, holder, labels, isDefault } of branches) {
    if (isDefault && labels.length > 0)
      throw new Obstacle(
        `The cases at ${placeOf(holder)} share the default, so a table would drop them or repeat its code.`,
      )
    const absent = labels.filter((label) => constantOf(label, checker)?.value == null)
    if (absent.length > 0 && (absent.length !== 2 || labels.length !== 2))
      throw new Obstacle(
        `\`[none]\` takes both null and undefined, and nothing else, unlike the branch at ${placeOf(holder)}.`,
      )
    if (commentsBetween(text, start, holder.getStart()).length > 0)
      throw new Obstacle(
        `The cases at ${placeOf(holder)} have comments between them, which would lose their place in one list.`,
      )
  }
}

export function isForAbsent({ labels }: SwitchBranch, checker: TypeChecker): boolean {
  return labels.some((label) => constantOf(label, checker)?.value == null)
}

/** A table reads all its labels at once, where a `switch` stops at the first that fits. */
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
    const { valueDeclaration, declarations } = symbolOf(name, checker) ?? {}
    if (valueDeclaration) return isSettled(valueDeclaration)
    // `export * as Kind` has no value's declaration if a type shares its name.
    return name.getText() === 'undefined' || (declarations ?? []).some(ts.isNamespaceExport)
  }
  return (
    constantOf(node, checker) !== undefined &&
    findAll(node, ts.isElementAccessExpression).length === 0 &&
    findAll(node, ts.isIdentifier, (it) => !ts.isTypeNode(it)).every(isSettledName)
  )
}
