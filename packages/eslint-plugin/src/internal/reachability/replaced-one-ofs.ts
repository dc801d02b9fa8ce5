import type { TSESTree } from '@typescript-eslint/utils'
import type { LintedFile } from '../recognising/linted-file.js'
import { ourFunctionCalledBy } from '../recognising/our-exports.js'

/**
 * The `oneOf`s in a table whose tags a later one lists again. The compiler refuses a repeated tag,
 * but cannot tell two `oneOf`s of the same type apart.
 */
export function replacedOneOfs(
  file: LintedFile,
  table: TSESTree.ObjectExpression,
): TSESTree.Node[] {
  const calls = table.properties.flatMap((entry) =>
    entry.type === 'SpreadElement' && entry.argument.type === 'CallExpression'
      ? [entry.argument]
      : [],
  )
  if (calls.length < 2) return []
  const { checker, services } = file
  const oneOfs = calls.filter(
    (call) =>
      ourFunctionCalledBy(checker, services.esTreeNodeToTSNodeMap.get(call)) === 'helpers.oneOf',
  )
  const names = oneOfs.map((call) =>
    services
      .getTypeAtLocation(call)
      .getProperties()
      .map(({ name }) => name)
      .sort(),
  )
  const texts = names.map(String)
  // Beside its handlers, the type of each has one property of its own.
  return oneOfs.filter(
    (_, at) => names[at]?.length !== 1 && texts.lastIndexOf(texts[at] as string) > at,
  )
}
