import { unions } from '../plugin.js'

/**
 * The plugin for Rollup.
 *
 * @example
 * ```ts
 * import unions from '@unions/unplugin/rollup'
 *
 * const plugins = [unions()]
 * ```
 */
const plugin: typeof unions.rollup = unions.rollup
export default plugin
