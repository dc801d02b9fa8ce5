// A chain that no arm fits throws, and the two libraries throw different errors.
import type { Node } from 'typescript'
import type { Source } from '../project/project.js'
import { ts } from '../project/typescript.js'
import { findAll } from '../syntax/nodes.js'

export interface CaughtErrors {
  /** Code that knows ts-pattern's error, by class or by message, and does not know ours. */
  onlyTheirs: Node | undefined
  /** Whether any code knows the error of `cases`, which a table does not throw. */
  expectsOurs: boolean
}

export function findCaughtErrors(sources: Source[]): CaughtErrors {
  const mentions = (pattern: RegExp, { file }: Source): Node | undefined =>
    pattern.test(file.text)
      ? findAll(file, (node) => ts.isIdentifier(node) || ts.isLiteralExpression(node)).find(
          (node) => pattern.test(node.getText()),
        )
      : undefined
  const ready = sources.filter((source) => mentions(/\bUnmatchedValueError\b/, source))
  const onlyTheirs = sources
    .filter((source) => !ready.includes(source))
    .map((source) =>
      mentions(/\bNonExhaustiveError\b|Pattern matching error|no pattern matches/, source),
    )
    .find((node) => node)
  return { onlyTheirs, expectsOurs: ready.length > 0 }
}
