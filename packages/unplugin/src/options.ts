/**
 * The plugin's options.
 *
 * @example
 * ```ts
 * import type { Options } from '@unions/unplugin'
 *
 * const options: Options = { exclude: /node_modules/, debug: true }
 * ```
 */
export interface Options {
  /**
   * The files to rewrite, as globs or regular expressions. By default, every script and component.
   */
  include?: string | RegExp | readonly (string | RegExp)[]
  /** The files to leave as they are. By default, none. */
  exclude?: string | RegExp | readonly (string | RegExp)[]
  /** Print each call that was not compiled, with its place and the reason. */
  debug?: boolean
}
