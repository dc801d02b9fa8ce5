// Inference from overloads takes the last ones, which gives a way to pick members of a union.

/** A function with an overload that returns each member. */
type OverloadForEach<Union> = (
  Union extends unknown
    ? (each: () => Union) => void
    : never
) extends (all: infer Overloads) => void
  ? Overloads
  : never

/** One member of a union. */
export type LastMember<Union> = OverloadForEach<Union> extends () => infer Last ? Last : never

/** Whether a union has at most eight members. */
export type HasFewMembers<Union> =
  OverloadForEach<Union> extends {
    (): infer Last
    (): infer Last
    (): infer Last
    (): infer Last
    (): infer Last
    (): infer Last
    (): infer Last
    (): infer Last
  }
    ? [Union] extends [Last]
      ? true
      : false
    : true
