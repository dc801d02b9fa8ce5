export interface SuiteResult {
  name: string
  variants: number
  values: number
  /** The time per value, by case. The first case is the baseline. */
  nanoseconds: Record<string, number>
}

/** What the compiler took for a program, and for the same without the library. */
export interface CheckResult {
  name: string
  variants: number
  ours: { seconds: number; megabytes: number }
  byHand: { seconds: number; megabytes: number }
  /** With the simplest type that an exhaustive `when` can have. */
  mappedType?: { seconds: number; megabytes: number }
}

/** The levels of recursion that fit on the stack. */
export interface DepthResult {
  name: string
  byHand: number
  without: number
  withPlugin: number
}

/** The contents of `results.json`: one run, on one machine. */
export interface Results {
  machine: string
  suites: SuiteResult[]
  depths: DepthResult[]
  checks: CheckResult[]
  /** The plugin's time for one file, by its number of calls. */
  rewrites: { calls: number; milliseconds: number }[]
}

export function titleOf({ name, variants, values }: Omit<SuiteResult, 'nanoseconds'>): string {
  return `${name}, ${variants} variants, ${values.toLocaleString('en')} values`
}

/** Each case's time, as a multiple of the baseline's. */
export function ratiosOf({ nanoseconds }: SuiteResult): Record<string, number> {
  const [baseline = Number.NaN] = Object.values(nanoseconds)
  return Object.fromEntries(
    Object.entries(nanoseconds).map(([name, time]) => [name, time / baseline]),
  )
}

/** Whether a suite has so few values that the processor learns their order. */
export function isLearnt({ values }: SuiteResult): boolean {
  return values <= 1_000
}

export function median(figures: number[]): number {
  return [...figures].sort((a, b) => a - b)[figures.length >> 1] ?? Number.NaN
}
