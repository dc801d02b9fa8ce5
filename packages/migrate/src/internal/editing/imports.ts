// Adds the imports that a file's rewrites need, and removes those that they leave unused.
import type { Identifier, ImportDeclaration, Node } from 'typescript'
import { ts } from '../project/typescript.js'
import { findAll, isScopedName, scopedNamesIn } from '../syntax/nodes.js'
import { localSymbolOf } from '../syntax/symbols.js'
import type { Draft } from './draft.js'
import { importsFrom, packageOf, specifiersOf } from './import-names.js'
import { addDeclarations, startWithDirective } from './import-place.js'
import { Rewrite } from './rewrite.js'

export function rewriteImports(draft: Draft, rewrites: Rewrite[]): Rewrite {
  const { file, style } = draft
  const rewrite = new Rewrite(draft)
  const wanted = [...new Set(rewrites.flatMap(({ imports }) => [...imports]))].sort((one, other) =>
    one.localeCompare(other, 'en'),
  )

  const lines = new Map<string, string>()
  for (const module of [...new Set(wanted.map(packageOf))].sort()) {
    const existing = importsFrom(file, module)
    const present = existing.flatMap(specifiersOf).map(({ name }) => name.text)
    const added = wanted
      .filter((name) => packageOf(name) === module && !present.includes(draft.localName(name)))
      .map((name) => {
        const alias = draft.localName(name) === name ? '' : ` as ${draft.localName(name)}`
        return `${name === 'Pattern' ? 'type ' : ''}${name}${alias}`
      })
    if (added.length === 0) continue
    const host = existing.find((it) => !it.importClause?.isTypeOnly && specifiersOf(it).length > 0)
    if (host) addSpecifiers(host, added, rewrite)
    else
      lines.set(
        module,
        `import { ${added.join(', ')} } from ${style.quote(module)}${style.semicolon}`,
      )
  }

  const [firstModule] = lines.keys()
  if (firstModule) addDeclarations([...lines.values()].join('\n'), firstModule, rewrite)

  const unused = unusedImports(draft, rewrites)
  for (const declaration of file.statements.filter(ts.isImportDeclaration)) {
    const names = boundNames(declaration)
    if (names.length > 0 && names.every((name) => unused.has(name))) {
      const lineBreak = file.text.slice(declaration.end).match(/^[ \t]*(\r?\n)?/)?.[0] ?? ''
      rewrite.replace(startWithDirective(declaration), declaration.end + lineBreak.length, '')
    } else removeSpecifiers(declaration, unused, rewrite)
  }
  return rewrite
}

function boundNames({ importClause }: ImportDeclaration): Identifier[] {
  return importClause ? scopedNamesIn(importClause) : []
}

/** The imported names whose every use is edited away. Of ts-pattern's, also those never used. */
function unusedImports({ file, checker }: Draft, rewrites: Rewrite[]): Set<Node> {
  const imported = new Map(
    file.statements
      .filter(ts.isImportDeclaration)
      .flatMap(boundNames)
      .map((name) => [name.text, name]),
  )
  const fromTsPattern = importsFrom(file, 'ts-pattern').flatMap(boundNames)
  const removals = new Map<number, string>()
  for (const { edits } of rewrites) {
    // A rewrite that writes a name again has moved its use. Of ts-pattern's, only types can move.
    const written = new Set(edits.flatMap(({ text }) => text.match(/[\p{ID_Continue}$]+/gu) ?? []))
    if (!written.has('infer')) for (const { text } of fromTsPattern) written.delete(text)
    for (const { start, end } of edits)
      for (const word of file.text.slice(start, end).matchAll(/[\p{ID_Continue}$]+/gu))
        if (!written.has(word[0])) removals.set(start + word.index, word[0])
  }

  const removed = new Set(removals.values())
  const unused = new Set<Node>(fromTsPattern)
  const kept = new Set<Node>()
  for (const use of findAll(file, isScopedName, (node) => !ts.isImportDeclaration(node))) {
    const name = imported.get(use.text)
    if (!name || !(removed.has(use.text) || unused.has(name)) || kept.has(name)) continue
    if (localSymbolOf(use, checker) !== checker.getSymbolAtLocation(name)) continue
    if (removals.has(use.getStart())) unused.add(name)
    else kept.add(name)
  }
  return new Set([...unused].filter((name) => !kept.has(name)))
}

function addSpecifiers(host: ImportDeclaration, added: string[], rewrite: Rewrite): void {
  const specifiers = specifiersOf(host)
  for (const name of added) {
    const next = specifiers.find((each) => each.name.text.localeCompare(name, 'en') > 0)
    if (next) rewrite.insert(next.getStart(), `${name}, `)
    else rewrite.insert((specifiers.at(-1) as Node).end, `, ${name}`)
  }
}

function removeSpecifiers(host: ImportDeclaration, unused: Set<Node>, rewrite: Rewrite): void {
  const specifiers = specifiersOf(host)
  const lastKept = specifiers.filter(({ name }) => !unused.has(name)).at(-1)
  for (const [index, specifier] of specifiers.entries()) {
    if (!unused.has(specifier.name)) continue
    const [previous, next] = [specifiers[index - 1], specifiers[index + 1]]
    if (previous && lastKept && specifier.pos > lastKept.pos)
      rewrite.replaceCode(previous.end, specifier.end, '')
    else rewrite.replaceCode(specifier.getStart(), next?.getStart() ?? specifier.parent.end - 1, '')
  }
}
