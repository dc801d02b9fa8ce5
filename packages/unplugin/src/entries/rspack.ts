import { unions } from '../plugin.js'

/**
 * The plugin for Rspack.
 *
 * @example
 * ```ts
 * import unions from '@unions/unplugin/rspack'
 *
 * const plugins = [unions()]
 * ```
 */
const plugin: typeof unions.rspack = unions.rspack
export default plugin
