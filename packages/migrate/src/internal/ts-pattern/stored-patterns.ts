// A pattern in a variable can be converted only together with every call that uses it.
import type { Identifier, Node, VariableDeclaration } from 'typescript'
import { type Candidate, candidateFor, joinGroups, Obstacle } from '../candidate.js'
import { type Draft, draftOf } from '../editing/draft.js'
import { Rewrite } from '../editing/rewrite.js'
import { placeOf, quoted, shownPath } from '../output/place.js'
import { publishedManifestOf } from '../project/packages.js'
import type { Source } from '../project/project.js'
import { ts } from '../project/typescript.js'
import { findAll } from '../syntax/nodes.js'
import { symbolOf } from '../syntax/symbols.js'
import { exportNamedBy } from './api.js'
import { importsTsPattern, type TextFile } from './outside-files.js'
import { convertPattern, startJob } from './patterns/convert.js'
import type { StoredUse } from './patterns/reading.js'

export interface PatternUser {
  candidate: Candidate
  storedUses: StoredUse[]
}

/** Makes a candidate of each variable that the calls use, and groups it with them. */
export function storedPatternsFor(
  calls: PatternUser[],
  sources: Source[],
  outside: TextFile[],
): Candidate[] {
  // By place, as two programs may each have their own nodes for one file.
  const variables = new Map<string, Candidate>()
  const convertedUses = new Set<string>()
  const users = [...calls]
  for (const { candidate, storedUses } of users) {
    for (const { reference, declaration } of storedUses) {
      convertedUses.add(placeOf(reference))
      let variable = variables.get(placeOf(declaration))
      if (!variable) {
        const user = readVariable(declaration, candidate.draft, sources)
        variable = user.candidate
        variables.set(placeOf(declaration), variable)
        users.push(user)
      }
      joinGroups(candidate, variable)
    }
  }

  for (const variable of variables.values()) {
    const declaration = variable.node as VariableDeclaration
    if (variable.rewrites.length === 0) continue
    const reason = reasonToLeave(declaration, convertedUses, sources, outside)
    if (!reason) continue
    variable.reason = reason
    variable.rewrites = []
  }
  return [...variables.values()]
}

/** Names a use of the variable that would not be converted with it, if there may be one. */
function reasonToLeave(
  declaration: VariableDeclaration,
  convertedUses: Set<string>,
  sources: Source[],
  outside: TextFile[],
): string | undefined {
  const name = quoted(declaration.name)
  const other = usesOf(declaration, sources).find((use) => !convertedUses.has(placeOf(use)))
  if (other && ts.isTypeQueryNode(other.parent))
    return `A type is made from ${name} at ${placeOf(other)}. Write that type out.`
  if (other)
    return `${name} is also used at ${placeOf(other)}, which is not converted. Give that its own copy, or if it is a call, convert both in one run.`
  const manifest = isExported(declaration) && publishedManifestOf(declaration.getSourceFile())
  if (manifest)
    return `${name} is exported, so those who install its package may give it to ts-pattern. If nobody does, add "private": true to ${shownPath(manifest)}.`
  const unchecked = outside.find((file) => mayUse(file, declaration))
  if (unchecked)
    return `${name} may also be used in ${shownPath(unchecked.path)}, which is outside the project. Use a tsconfig.json that includes or references both.`
  const [unlinked] = sources.flatMap((source) => unlinkedUsesOf(declaration, source))
  if (unlinked)
    return `${name} may also be used at ${placeOf(unlinked)}, which does not see its source. Add its package to the "references" of that file's tsconfig.json.`
  return undefined
}

function readVariable(seen: VariableDeclaration, user: Draft, sources: Source[]): PatternUser {
  const { fileName } = seen.getSourceFile()
  const owner = sources.find(({ file }) => file.fileName === fileName)
  const { file, subproject } = owner ?? { file: seen.getSourceFile(), subproject: user.subproject }
  const declaration =
    findAll(file, ts.isVariableDeclaration).find(({ pos }) => pos === seen.pos) ?? seen
  const job = startJob(new Rewrite(draftOf(file, subproject)))
  const { checker } = job.rewrite.draft
  const candidate = candidateFor(declaration, job.rewrite.draft, () => {
    if (!owner?.isSelected)
      throw new Obstacle(
        `${quoted(declaration.name)} is outside what is being converted. Include its file, or copy the pattern.`,
      )
    if (declaration.initializer) convertPattern(declaration.initializer, { types: [] }, job)
    for (const { typeName } of findAll(declaration, ts.isTypeReferenceNode))
      if (exportNamedBy(typeName, checker) === 'Pattern')
        job.rewrite.replaceNode(typeName, job.rewrite.use('Pattern'))
    return [job.rewrite]
  })
  return { candidate, storedUses: job.storedUses }
}

/** Every mention of a variable but its declaration, and those that only import it or pass it on. */
function usesOf(declaration: VariableDeclaration, sources: Source[]): Identifier[] {
  const name = declaration.name.getText()
  return sources
    .filter(({ file }) => file.text.includes(name))
    .flatMap(({ file, subproject }) => {
      const aliases = findAll(file, ts.isImportSpecifier)
        .filter(({ propertyName }) => propertyName?.text === name)
        .map((specifier) => specifier.name.text)
      return findAll(file, ts.isIdentifier)
        .filter((each) => [name, ...aliases].includes(each.text) && !isPassedOn(each))
        .filter((each) => {
          const target = symbolOf(each, subproject.checker)?.valueDeclaration
          return target && target !== each.parent && placeOf(target) === placeOf(declaration)
        })
    })
}

/** A package that lacks a reference to another sees only its build, or nothing before it is built. */
function unlinkedUsesOf(declaration: VariableDeclaration, { file, subproject }: Source): Node[] {
  if (!importsTsPattern(file) || !mayUse(file, declaration)) return []
  return findAll(file, ts.isIdentifier)
    .filter(({ text }) => text === declaration.name.getText())
    .filter(({ parent }) => ts.isImportSpecifier(parent) || ts.isPropertyAccessExpression(parent))
    .filter((each) => {
      const [target] = symbolOf(each, subproject.checker)?.declarations ?? []
      return (
        !target || (target.getSourceFile().isDeclarationFile && ts.isVariableDeclaration(target))
      )
    })
}

function mayUse({ text }: { text: string }, declaration: VariableDeclaration): boolean {
  const words = text.split(/[^\p{ID_Continue}$]+/u)
  return isExported(declaration) && words.includes(declaration.name.getText())
}

function isExported(declaration: VariableDeclaration): boolean {
  return (
    (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) !== 0 ||
    findAll(declaration.getSourceFile(), ts.isExportSpecifier).some(
      (it) => (it.propertyName ?? it.name).text === declaration.name.getText(),
    )
  )
}

function isPassedOn({ parent }: Node): boolean {
  return ts.isImportSpecifier(parent) || (ts.isExportSpecifier(parent) && !parent.propertyName)
}
