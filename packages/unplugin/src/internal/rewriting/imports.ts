// Brings the imports of our packages up to date. Rollup warns about one that is no longer used.
import type { ImportDeclaration, Program } from 'oxc-parser'
import { isReferenceIdentifier, walk } from 'oxc-walker'
import { code, join, type Replacement, type SourceRange } from './code.js'
import { firstFrom } from './places.js'
import type { Scope } from './scope.js'

/** The imported names that the script used, and uses no more once these stretches are dropped. */
export function unusedImports(
  program: Program,
  scope: Scope,
  dropped: SourceRange[],
  isMoved: (node: SourceRange) => boolean,
): string[] {
  const sorted = [...dropped].sort((a, b) => a.end - b.end || a.start - b.start)
  const ends = sorted.map(({ end }) => end)
  const [gone, kept] = [new Set<string>(), new Set<string>()]
  walk(program, {
    enter(node, parent) {
      if (node.type === 'JSXIdentifier') kept.add(node.name)
      if (node.type !== 'Identifier' || !scope.importOf(node)) return
      if (!isReferenceIdentifier(node, parent, { mode: 'all' })) return
      const stretch = sorted[firstFrom(ends, node.end)]
      if (stretch && stretch.start <= node.start && !isMoved(node)) gone.add(node.name)
      else kept.add(node.name)
    },
  })
  return [...gone].filter((name) => !kept.has(name))
}

/** The declaration with further specifiers, and without those that are unused. */
function revised(
  { start, specifiers, source }: ImportDeclaration,
  added: string[],
  unused: string[],
): Replacement[] {
  const kept = specifiers.filter(({ local }) => !unused.includes(local.name))
  if (kept.length === specifiers.length && added.length === 0) return []
  // It stays even with nothing left to import, or the file might no longer count as a module.
  if (kept.every(({ type }) => type === 'ImportSpecifier'))
    return [
      { start, end: source.start, code: code`import { ${join([...kept, ...added], ', ')} } from ` },
    ]
  const beside = `import { ${added.join(', ')} } from "${source.value}"; `
  return added.length > 0 ? [{ start, end: start, code: beside }] : []
}

/** Each package's further specifiers join the first declaration that imports values from it. */
export function revisedImports(
  { body }: Program,
  addedByPackage: Map<string, Set<string>>,
  unused: string[],
): Replacement[] {
  const toAdd = new Map(addedByPackage)
  return body.flatMap((node) => {
    if (node.type !== 'ImportDeclaration' || node.importKind === 'type') return []
    const from = node.source.value
    const added = [...(toAdd.get(from) ?? [])]
    toAdd.delete(from)
    return from.startsWith('@unions/') ? revised(node, added, unused) : []
  })
}
