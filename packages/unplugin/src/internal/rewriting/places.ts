// Finds places in a file.

/** The first index in `sorted` whose number is at least `least`. */
export function firstFrom(sorted: number[], least: number): number {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((sorted[middle] as number) < least) low = middle + 1
    else high = middle
  }
  return low
}

/** A function from an offset in `source` to its line and column, both counted from 0. */
export function locator(source: string): (offset: number) => [line: number, column: number] {
  const starts = [0, ...Array.from(source.matchAll(/\n/g), ({ index }) => index + 1)]
  return (offset) => {
    const line = firstFrom(starts, offset + 1) - 1
    return [line, offset - (starts[line] as number)]
  }
}
