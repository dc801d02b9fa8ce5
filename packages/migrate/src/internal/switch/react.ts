// What React needs of a component, which moving its branches into handlers could take away.
import type { Node, SwitchStatement } from 'typescript'
import { Obstacle } from '../candidate.js'
import type { Draft } from '../editing/draft.js'
import { ts } from '../project/typescript.js'
import { contains, findAll, isSameFunction } from '../syntax/nodes.js'
import { functionAround } from './surroundings.js'

export function isHookCall(node: Node): boolean {
  if (!ts.isCallExpression(node)) return false
  const callee = node.expression
  // As for React's own lint rule, a method is a hook only on a capitalised name.
  const name = ts.isPropertyAccessExpression(callee)
    ? /^[A-Z]\w*$/.test(callee.expression.getText()) && callee.name.text
    : ts.isIdentifier(callee) && callee.text
  return name !== false && /^use($|[A-Z0-9])/.test(name)
}

/** React Compiler knows a component by the JSX or the hooks in its own body, and skips any other. */
export function requireStillCompiled(
  statement: SwitchStatement,
  { file, subproject }: Draft,
): void {
  const home = functionAround(statement)
  const isSign = (node: Node): boolean =>
    ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node) || isHookCall(node)
  const signs = findAll(home, isSign, (node) => node === home || isSameFunction(node))
  const name = ts.findAncestor(
    home,
    (it) => ts.isFunctionDeclaration(it) || ts.isVariableDeclaration(it),
  )?.name
  const losesSigns = signs.length > 0 && signs.every((sign) => contains(statement, sign))
  if (!losesSigns || !/^[A-Z]/.test(name?.getText() ?? '')) return
  const compiler = 'babel-plugin-react-compiler'
  if (ts.resolveModuleName(compiler, file.fileName, subproject.options, ts.sys).resolvedModule)
    throw new Obstacle(
      'React Compiler would skip this component, as all its JSX would be in handlers. Convert it yourself, as `return <>{when(…)}</>`.',
    )
}
