// Where new code goes among the old.
import type { TSESTree } from '@typescript-eslint/utils'
import { indentationAt, type NodeOrToken, type SourceCode, startsLine } from './file-style.js'

/** A node or token, or the last comment that follows it on its line. New lines go after that. */
export function withTrailingComments(source: SourceCode, item: NodeOrToken): NodeOrToken {
  const comments = source.getCommentsAfter(item)
  return comments.filter(({ loc }) => loc.start.line === item.loc.end.line).at(-1) ?? item
}

/** The `.`, `?.` or `[` that follows the object in `object.name`. */
export function accessorOf(source: SourceCode, member: TSESTree.MemberExpression): NodeOrToken {
  return source.getTokenAfter(member.object, ({ value }) => value !== ')') ?? member.property
}

/** The indentation of `.name`, if it starts a line as in a chain that has a line for each call. */
export function ownLineIndentation(
  source: SourceCode,
  member: TSESTree.MemberExpression,
): string | undefined {
  const accessor = accessorOf(source, member)
  return startsLine(source, accessor) ? indentationAt(source, accessor) : undefined
}
