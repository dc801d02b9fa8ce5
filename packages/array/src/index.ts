export { none } from '@unions/core'
export { count } from './count.js'
export { exclude } from './exclude.js'
export { filter } from './filter.js'
export { filterBy } from './filter-by.js'
export { type Groups, partition } from './partition.js'
export { split } from './split.js'

// Named by users' declarations.

export type { Predicated } from './filter-by.js'
