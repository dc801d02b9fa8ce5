/** One member of a union. Inference from overloads takes the last. */
export type LastMember<T> = (T extends unknown ? (each: () => T) => void : never) extends (
  all: infer Overloads,
) => void
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never
