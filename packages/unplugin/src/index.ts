export type { Options } from './options.js'
export { unions } from './plugin.js'
