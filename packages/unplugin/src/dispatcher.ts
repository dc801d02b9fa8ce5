import type { Node } from '@babel/types'
import type { Call } from './parse.js'

export type Dispatcher = 'match' | 'when'

const dispatchers: Record<string, Dispatcher> = {
  '@unions/core': 'match',
  '@unions/helpers': 'when',
}

/** The name that a property key or an import spells, unless it takes evaluating. */
export function nameOf(key: Node, computed: boolean = false): string | undefined {
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value)
  return key.type === 'Identifier' && !computed ? key.name : undefined
}

/** Which of our two functions a call is to, going by the import that its callee is bound to. */
export function dispatcherOf({ node: { callee }, scope }: Call): Dispatcher | undefined {
  const local = callee.type === 'MemberExpression' ? callee.object : callee
  if (local.type !== 'Identifier') return undefined
  const binding = scope.getBinding(local.name)?.path
  if (binding?.parent.type !== 'ImportDeclaration') return undefined

  const specifier = binding.node
  const called =
    callee.type === 'MemberExpression'
      ? specifier.type === 'ImportNamespaceSpecifier' && nameOf(callee.property, callee.computed)
      : specifier.type === 'ImportSpecifier' && nameOf(specifier.imported)
  const dispatcher = dispatchers[binding.parent.source.value]
  return called === dispatcher ? dispatcher : undefined
}
