import type { Node, SwitchStatement, TypeChecker, VariableDeclaration } from 'typescript'
import { Obstacle } from '../candidate.js'
import { commentsBetween } from '../editing/lines.js'
import { placeOf, quoted } from '../output/place.js'
import { ts } from '../project/typescript.js'
import { contains } from '../syntax/nodes.js'
import type { SwitchBranch } from './branches.js'
import { isConstant } from './labels.js'
import { functionAround, neighbourOf } from './surroundings.js'
import { mentionsOf } from './variables.js'

/** The `let` just before a `switch` that assigns, which the call will initialise. */
export function declarationFor(
  statement: SwitchStatement,
  branches: SwitchBranch[],
  checker: TypeChecker,
): VariableDeclaration | undefined {
  const targets = branches.flatMap(({ assignment }) => assignment?.variable ?? [])
  const [variable] = targets
  if (!variable) return undefined
  const before = neighbourOf(statement, -1)
  const list =
    before && ts.isVariableStatement(before) && !before.modifiers && before.declarationList
  const [declaration, second] = list && list.flags & ts.NodeFlags.Let ? list.declarations : []
  const home = functionAround(statement)
  const mentions = mentionsOf(variable, home, checker)
  const isDeclared = mentions.some((it) => it === declaration?.name)
  if (!declaration || second || !isDeclared || !targets.every((it) => mentions.includes(it)))
    throw new Obstacle(
      `${quoted(variable)} is not declared just before the switch, in a \`let\` of its own. Declare it there, if it can be.`,
    )

  const { initializer, name } = declaration
  if (initializer && !isConstant(initializer, statement, checker))
    throw new Obstacle(
      `${quoted(variable)} starts as ${quoted(initializer)}, which is not a constant. Assign that in a default.`,
    )
  if (commentsBetween(home.getSourceFile().text, name.end, statement.getStart()).length > 0)
    throw new Obstacle(
      `A comment stands between ${quoted(variable)} and the switch, which would become one statement. Move it above both.`,
    )

  // A function that exists already could be called by a branch, before the variable has a value.
  const isHoisted = (node: Node): boolean | 'quit' =>
    node === home ? 'quit' : ts.isFunctionDeclaration(node) || ts.isExportSpecifier(node)
  const early = mentions.find((it) =>
    contains(statement, it)
      ? !targets.includes(it)
      : it !== name && (it.pos < statement.pos || ts.findAncestor(it, isHoisted)),
  )
  if (early)
    throw new Obstacle(
      `${quoted(variable)} may be used at ${placeOf(early)} before the switch ends, when it would have no value yet.`,
    )
  return declaration
}
