import { brotliCompressSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { fromRoot } from '../support/paths.js'

/** The bytes of a module once bundled from the built packages, minified and brotli-compressed. */
export function bundleSize(contents: string) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: fromRoot('tests') },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  return brotliCompressSync(Buffer.concat(outputFiles.map((file) => file.contents))).length
}
