/** One member of a union. Inference from overloads takes the last. */
export type OneOf<T> = (T extends unknown ? (each: () => T) => void : never) extends (
  all: infer Overloads,
) => void
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never
