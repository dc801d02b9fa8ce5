// The output compares the names in turn, where the library makes one lookup. So it wins by what it
// need not build, and a table in which that is little is left alone.
import { isFunction, leave } from '../rewriting/syntax.js'
import { type Arm, countNames, hasDottedNames } from './arms.js'
import { numberNamed } from './compare.js'

/** About as many strings as can be compared in the time of one lookup. */
const mostCompared = 8

/** For a table whose handlers are created only if they run. */
export function checkInPlace(arms: Arm[]): void {
  const functions = arms.filter(({ handler }) => isFunction(handler.node))
  if (hasDottedNames(arms) || functions.length >= arms.length / 2) return
  // Strings of different lengths are told apart at once. A long tag from JSON is otherwise read through.
  const counts = new Map<number, number>()
  for (const name of arms.flatMap(({ names }) => names))
    if (!numberNamed(name)) counts.set(name.length, (counts.get(name.length) ?? 0) + 1)
  if ([...counts.values()].some((count) => count > mostCompared))
    leave(`it has more than ${mostCompared} names of one length, and few handlers to create`)
}

/** For a table whose handlers are all created on every call. Dotted names make an object slow to build. */
export function checkEvaluated(arms: Arm[]): void {
  if (countNames(arms) > mostCompared && !hasDottedNames(arms))
    leave(`all its handlers must be created first, and it has more than ${mostCompared} names`)
}

/** For a matcher's table, which is built only once. */
export function checkMatcher(arms: Arm[]): void {
  if (hasDottedNames(arms)) leave('it has dotted names, so its lookup is quicker')
  if (countNames(arms) > mostCompared)
    leave(`it has more than ${mostCompared} names, so its lookup is quicker`)
}
