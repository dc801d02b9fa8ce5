/** One of our functions, as another sees it when passing on arguments that are already checked. */
export type Erased = (...values: unknown[]) => unknown
