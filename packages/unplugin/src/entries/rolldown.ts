import { unions } from '../plugin.js'

/**
 * The plugin for Rolldown.
 *
 * @example
 * ```ts
 * import unions from '@unions/unplugin/rolldown'
 *
 * const plugins = [unions()]
 * ```
 */
const plugin: typeof unions.rolldown = unions.rolldown
export default plugin
