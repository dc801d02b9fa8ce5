import { unions } from '../plugin.js'

/**
 * The plugin for Vite.
 *
 * @example
 * ```ts
 * import unions from '@unions/unplugin/vite'
 *
 * const plugins = [unions()]
 * ```
 */
const plugin: typeof unions.vite = unions.vite
export default plugin
