// Guesses which conversions caused an error, so that few trials are needed to be sure.
import type { Declaration, Node, Program } from 'typescript'
import type { Candidate } from '../candidate.js'
import { isInstalled } from '../project/project.js'
import { ts } from '../project/typescript.js'
import { contains, findAll } from '../syntax/nodes.js'
import { symbolOf } from '../syntax/symbols.js'
import type { Problem } from './problems.js'

/** How many declarations are followed from one error. Beyond them, every conversion is tried. */
const declarationLimit = 100

/** The candidates around an error, innermost first, and then those whose types flow into it. */
export function likelyCauses(
  { fileName, position }: Problem,
  candidatesByFile: Map<string, Candidate[]>,
  program: Program,
): Candidate[] {
  const file = program.getSourceFile(fileName) as Node
  const inFile = candidatesByFile.get(fileName) ?? []
  const causes = new Set(inFile.filter(({ node }) => holds(node, position)).reverse())

  const innermost = [...causes][0]?.node
  const start = ts.findAncestor(
    nodeAt(file, position),
    (it) => it === innermost || ts.isStatement(it),
  )
  const reached = new Set<Node>([start ?? file])
  for (const node of reached) {
    for (const candidate of candidatesByFile.get(node.getSourceFile().fileName) ?? [])
      if (contains(node, candidate.node)) causes.add(candidate)
    if (reached.size > declarationLimit) continue
    for (const name of findAll(node, ts.isIdentifier))
      for (const declaration of symbolOf(name, program.getTypeChecker())?.declarations ?? [])
        if (isInferred(declaration)) reached.add(holderOf(declaration))
  }
  return [...causes]
}

export function holds(node: Node, position: number): boolean {
  return node.getStart() <= position && position < node.end
}

function nodeAt(node: Node, position: number): Node {
  const child = ts.forEachChild(node, (each) => (position < each.end ? each : undefined))
  return child && child.pos <= position ? nodeAt(child, position) : node
}

/** Whether a declaration's type comes from code that may have been converted. */
function isInferred(declaration: Declaration): boolean {
  const file = declaration.getSourceFile()
  if (file.isDeclarationFile || isInstalled(file.fileName)) return false
  const hasValue = 'initializer' in declaration || 'body' in declaration
  const isAnnotated = 'type' in declaration && declaration.type !== undefined
  return (
    ts.isTypeAliasDeclaration(declaration) ||
    ts.isExportAssignment(declaration) ||
    (hasValue && !isAnnotated)
  )
}

function holderOf(declaration: Declaration): Node {
  return ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration
}
