import { unions } from '../plugin.js'

/**
 * The plugin for webpack.
 *
 * @example
 * ```ts
 * import unions from '@unions/unplugin/webpack'
 *
 * const plugins = [unions()]
 * ```
 */
const plugin: typeof unions.webpack = unions.webpack
export default plugin
