// Each case is the source of a program, generated so that 4 and 16 variants are written out alike.
// It defines `run(values)`, or `step(value)`, whose results are added up.

export interface Case {
  name: string
  source: string
  /** Whether to build it with `@unions/unplugin`. */
  plugin?: boolean
  /** How many of the suite's values to time it on, if it is too slow for all. */
  values?: number | undefined
}

/** Enough for a case that takes a microsecond, in which a mispredicted branch does not show. */
export const fewValues = 20_000

/** Cases that get the same input and must give the same answer. The first is the baseline. */
export interface Suite {
  name: string
  variants: number
  values: number
  /** The source of a function from a number to variant `i`, unless that is flat with a `type`. */
  maker?: (i: number) => string
  cases: Case[]
}

/** Source for each variant in turn. Variant `i` has the tag `t{i}` and the field `v{i}`. */
export const each = (variants: number, write: (i: number) => string, between = ', ') =>
  Array.from({ length: variants }, (_, i) => write(i)).join(between)

export const step = (setup: string, result: string) => `${setup}\nconst step = (value) => ${result}`
