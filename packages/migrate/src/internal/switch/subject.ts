// What a `switch` narrows. Its handlers lose that, unless they take the value as a parameter.
import type { Expression, Identifier, Node, SwitchStatement, TypeChecker } from 'typescript'
import { Obstacle } from '../candidate.js'
import { quoted } from '../output/place.js'
import { ts } from '../project/typescript.js'
import { findAll } from '../syntax/nodes.js'
import { isAbsent, isPrimitive, membersOf } from '../syntax/types.js'
import type { SwitchBranch } from './branches.js'
import { isFixed, mentionsOf } from './variables.js'

export interface SwitchSubject {
  /** What is matched: `shape` for `switch (shape.kind)`, or else the whole expression. */
  value: Expression
  /** The key that holds the tag. With none, the value is itself the tag. */
  key: string | undefined
  /** For each branch that needs the value narrowed, all its mentions of the value. */
  mentions: Map<SwitchBranch, Identifier[]>
}

/** The whole variant only if a branch needs it narrowed, as a bare tag handles more odd values. */
export function subjectOf(
  { expression }: SwitchStatement,
  branches: SwitchBranch[],
  checker: TypeChecker,
): SwitchSubject {
  const access = accessIn(expression)
  const members = access ? membersOf(checker.getTypeAtLocation(access.value), checker) : []
  if (access && members.length > 1 && members.every((it) => isAbsent(it) || !isPrimitive(it))) {
    const { value } = access
    const mentions = narrowedMentions(value, branches, checker)
    if (mentions.size > 0) return { ...access, mentions }
    const isNeeded = (node: Node): boolean =>
      node.kind === value.kind &&
      node.getText() === value.getText() &&
      needsNarrowing(node as Expression, value, checker)
    const needed = branches.flatMap(({ holder }) => findAll(holder, isNeeded))
    if (needed.length > 0 && !isFixed(value, checker))
      throw new Obstacle(
        `Its branches need ${quoted(value)} narrowed, and that could change while a handler holds the old value. Put it in a const first, if it cannot.`,
      )
  }
  const mentions = narrowedMentions(expression, branches, checker)
  return { value: expression, key: undefined, mentions }
}

function accessIn(node: Expression): { value: Expression; key: string } | undefined {
  if (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.name))
    return { value: node.expression, key: node.name.text }
  if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression))
    return { value: node.expression, key: node.argumentExpression.text }
  return undefined
}

function narrowedMentions(
  value: Expression,
  branches: SwitchBranch[],
  checker: TypeChecker,
): SwitchSubject['mentions'] {
  const narrowed: SwitchSubject['mentions'] = new Map()
  if (!isFixed(value, checker)) return narrowed
  for (const branch of branches) {
    const mentions = branch.statements.flatMap((it) => mentionsOf(value, it, checker))
    if (mentions.some((it) => needsNarrowing(it, value, checker))) narrowed.set(branch, mentions)
  }
  return narrowed
}

/** False where the value, as it was before the `switch`, would do as well. */
function needsNarrowing(mention: Expression, value: Expression, checker: TypeChecker): boolean {
  const whole = checker.getTypeAtLocation(value)
  const { parent } = mention
  if (checker.getTypeAtLocation(mention) === whole || ts.isTemplateSpan(parent)) return false
  // Arithmetic and comparisons give the same type either way.
  if (ts.isBinaryExpression(parent) && /^([-+*/%<>]|[!=]=)/.test(parent.operatorToken.getText()))
    return false
  if (ts.isPropertyAccessExpression(parent)) {
    const property = checker.getApparentType(whole).getProperty(parent.name.text)
    const type = property && checker.getTypeOfSymbol(property)
    return (
      !type || (type !== checker.getTypeAtLocation(parent) && !ts.isTemplateSpan(parent.parent))
    )
  }
  const expected = checker.getContextualType(mention)
  return !expected || !checker.isTypeAssignableTo(whole, expected)
}
