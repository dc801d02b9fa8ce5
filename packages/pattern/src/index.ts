export { allOf } from './all-of.js'
export { anyOf } from './any-of.js'
export { anything } from './anything.js'
export { arrayOf } from './array-of.js'
export { cases } from './cases.js'
export { casesFor } from './cases-for.js'
export { fits } from './fits.js'
export { instanceOf } from './instance-of.js'
export { not } from './not.js'
export { nullish } from './nullish.js'
export type { Pattern } from './pattern.js'
export { typeOf } from './type-of.js'
export { UnmatchedValueError } from './unmatched-value-error.js'
export { valid } from './valid.js'

// Named by users' declarations.

export type { Cases, Start } from './chain.js'
export type { Matcher } from './matcher.js'
