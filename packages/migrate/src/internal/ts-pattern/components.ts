// The compiler does not read `.vue` and `.svelte` files, so their calls are found in the text.
import { type LeftCall, placeAt } from '../output/place.js'
import type { Project } from '../project/project.js'
import { ts } from '../project/typescript.js'
import type { TextFile } from './outside-files.js'

const reason =
  'The compiler does not check this kind of file. Convert the call yourself, or move it to a .ts file.'

export function callsInComponents(outside: TextFile[], { selects }: Project): LeftCall[] {
  return outside
    .filter(({ path }) => /\.(vue|svelte)$/.test(path) && selects(path))
    .flatMap(({ path, text }) => {
      const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest)
      const aliases = text.match(/(?<=\b(match|isMatching) as )\w+/g) ?? []
      const call = new RegExp(
        `(?<![\\w$.])(${['match', 'isMatching', ...aliases].join('|')})[(<]`,
        'g',
      )
      return [...text.matchAll(call)].map(({ index }) => ({ place: placeAt(file, index), reason }))
    })
}
