/** One member of a union. Inference from overloads takes the last. */
export type LastMember<Union> = (
  Union extends unknown
    ? (each: () => Union) => void
    : never
) extends (all: infer Overloads) => void
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never
