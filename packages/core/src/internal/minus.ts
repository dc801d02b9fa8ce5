/**
 * `All` without `Some`: like `Exclude`, at no cost per member. See
 * docs/types.md#inference-as-subtraction.
 */
export type Minus<All, Some> = [All] extends [Some]
  ? never
  : [All] extends [Some | infer Rest]
    ? Rest
    : never
