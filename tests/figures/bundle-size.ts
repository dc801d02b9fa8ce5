import { brotliCompressSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { fromRoot } from '../support/paths.js'

/** The bytes of a module once bundled from the built packages, minified and brotli-compressed. */
export function bundleSize(contents: string) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: fromRoot('tests') },
    // The Result libraries are installed for the benchmark.
    nodePaths: [fromRoot('bench/node_modules')],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  return brotliCompressSync(Buffer.concat(outputFiles.map((file) => file.contents))).length
}
