// The compiler does not read `.vue` and `.svelte` files, so their calls are found in the text.
import { type LeftCall, placeAt } from '../output/place.js'
import type { Project } from '../project/project.js'
import { ts } from '../project/typescript.js'
import type { TextFile } from './outside-files.js'

const reason =
  'The compiler does not check this kind of file. Convert the call yourself, or move it to a .ts file.'

/** The names under which a file imports `match` and `isMatching`, as alternatives of an expression. */
function calleesIn(text: string): string[] {
  const clauses = [...text.matchAll(/\bimport\b([^'"]*)from\s*['"]ts-pattern['"]/g)]
    .map((found) => found[1])
    .join()
  const named = clauses.matchAll(/\b(match|isMatching)\b(?:\s+as\s+(\w+))?/g)
  const namespaces = clauses.matchAll(/\*\s*as\s+(\w+)/g)
  return [
    ...[...named].map(([, name, alias]) => `${alias ?? name}`),
    ...[...namespaces].map(([, name]) => `${name}\\.(?:match|isMatching)`),
  ]
}

export function callsInComponents(outside: TextFile[], { selects }: Project): LeftCall[] {
  return outside
    .filter(({ path }) => /\.(vue|svelte)$/.test(path) && selects(path))
    .flatMap(({ path, text }) => {
      const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest)
      return calleesIn(text)
        .flatMap((callee) => [...text.matchAll(new RegExp(`(?<![\\w$.])${callee}[(<]`, 'g'))])
        .map(({ index }) => ({ place: placeAt(file, index), reason }))
    })
}
