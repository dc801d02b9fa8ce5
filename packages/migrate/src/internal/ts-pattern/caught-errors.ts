// A chain that no arm fits throws, and the two libraries throw different errors.
import { placeOf, shownPath } from '../output/place.js'
import type { Source } from '../project/project.js'
import { ts } from '../project/typescript.js'
import { findAll } from '../syntax/nodes.js'
import type { TextFile } from './outside-files.js'

export interface CaughtErrors {
  /** A place that knows ts-pattern's error, by class or by message, and does not know ours. */
  onlyTheirs: string | undefined
  /** Whether any code knows the error of `cases`, which a table does not throw. */
  expectsOurs: boolean
}

const ours = /\bUnmatchedValueError\b/
const theirs = /\bNonExhaustiveError\b|Pattern matching error|no pattern matches/

export function findCaughtErrors(sources: Source[], outside: TextFile[]): CaughtErrors {
  // A bundle that holds ts-pattern itself only throws the error.
  const files = [...sources, ...outside.filter(({ text }) => !text.includes('@ts-pattern/matcher'))]
  const unready = files.filter((each) => !mentionIn(each, ours))
  return {
    onlyTheirs: unready.map((each) => mentionIn(each, theirs)).find((place) => place),
    expectsOurs: unready.length < files.length,
  }
}

/** In a file that was parsed, a comment does not count. */
function mentionIn(given: Source | TextFile, pattern: RegExp): string | undefined {
  if ('text' in given) return pattern.test(given.text) ? shownPath(given.path) : undefined
  const { file } = given
  if (!pattern.test(file.text)) return undefined
  const mention = findAll(
    file,
    (node) => ts.isIdentifier(node) || ts.isLiteralExpression(node),
  ).find((node) => pattern.test(node.getText()))
  return mention && placeOf(mention)
}
