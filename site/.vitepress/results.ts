// Finds the type of a call's result, in the example that Twoslash is compiling.
import ts from 'typescript'

/** Twoslash keeps its compiler in this cache, which is the only way to reach it. */
export const compilers = new Map()

function callNamedAt(node: ts.Node, position: number): ts.CallExpression | undefined {
  if (ts.isCallExpression(node)) {
    const callee = node.expression
    const name = ts.isPropertyAccessExpression(callee) ? callee.name : callee
    if (ts.isIdentifier(name) && name.getStart() === position) return node
  }
  return node.forEachChild((child) => callNamedAt(child, position))
}

interface Result {
  type: string
  /** Whether the call follows `yield*`. The type is then that of the whole expression. */
  isDelegated: boolean
}

/** The result, if the name that starts at `position` is called there. */
export function resultAt(file: string, position: number): Result | undefined {
  const programs: ts.Program[] = [...compilers.values()].map((each) =>
    each.languageService.getProgram(),
  )
  const [program] = programs
  const source = program?.getSourceFile(file)
  if (!program || !source || programs.length > 1)
    throw new Error(`Expected one compiler, with ${file}`)
  const call = callNamedAt(source, position)
  if (!call) return
  const checker = program.getTypeChecker()
  const { NoTruncation, UseAliasDefinedOutsideCurrentScope } = ts.TypeFormatFlags
  const isDelegated = ts.isYieldExpression(call.parent) && call.parent.asteriskToken !== undefined
  const type = checker.typeToString(
    checker.getTypeAtLocation(isDelegated ? call.parent : call),
    undefined,
    NoTruncation | UseAliasDefinedOutsideCurrentScope,
  )
  return { type, isDelegated }
}
