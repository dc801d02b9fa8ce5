import { unions } from '../plugin.js'

/**
 * The plugin for esbuild.
 *
 * @example
 * ```ts
 * import unions from '@unions/unplugin/esbuild'
 *
 * const plugins = [unions()]
 * ```
 */
const plugin: typeof unions.esbuild = unions.esbuild
export default plugin
