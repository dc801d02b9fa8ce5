import { type ParserPlugin, parse } from '@babel/parser'
import babelTraverse, { type NodePath } from '@babel/traverse'
import type { CallExpression } from '@babel/types'

export type Call = NodePath<CallExpression>

function syntaxOf(file: string): ParserPlugin[] {
  const plugins: ParserPlugin[] = [
    'decorators-legacy',
    'decoratorAutoAccessors',
    'explicitResourceManagement',
  ]
  if (/\.[cm]?tsx?$/.test(file)) plugins.push('typescript')
  // In a .ts file, `<T>x` is a cast.
  if (!/\.[cm]?ts$/.test(file)) plugins.push('jsx')
  return plugins
}

/**
 * Visits each call in a file. If the file cannot be read, returns why: the bundler's own parser is
 * the one to judge it, so this is no error.
 */
export function visitCalls(
  code: string,
  file: string,
  visit: (call: Call) => void,
): string | undefined {
  // A CommonJS module: whether its default export is unwrapped depends on who imports it.
  const traverse =
    (babelTraverse as unknown as { default?: typeof babelTraverse }).default ?? babelTraverse
  const calls: Call[] = []
  try {
    const ast = parse(code, { sourceType: 'module', plugins: syntaxOf(file) })
    traverse(ast, { CallExpression: (call) => void calls.push(call) })
  } catch (error) {
    return `it could not be parsed: ${(error as Error).message}`
  }
  calls.forEach(visit)
  return undefined
}
