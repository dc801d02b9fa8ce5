/**
 * `All` without `Some`. Inference to a union sets aside the members that are on both sides, which
 * takes no instantiation per member, as `Exclude` does.
 */
export type Minus<All, Some> = [All] extends [Some]
  ? never
  : [All] extends [Some | infer Rest]
    ? Rest
    : never
