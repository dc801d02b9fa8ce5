// Where a new import goes: among those of other packages, in order.
import { isBuiltin } from 'node:module'
import type { ImportDeclaration, Node } from 'typescript'
import { ts } from '../project/typescript.js'
import { afterTrailingComments } from './lines.js'
import type { Rewrite } from './rewrite.js'

/** Adds `lines`, which import `module` first. `removed` are the imports that are being taken out. */
export function addDeclarations(
  lines: string,
  module: string,
  removed: Node[],
  rewrite: Rewrite,
): void {
  const { file } = rewrite.draft
  // What is converted is in some statement, so there is one past the imports.
  const opening = file.statements
    .slice(0, file.statements.findIndex(isPastImports))
    .filter((it) => !removed.includes(it))
  const imports = opening.filter(ts.isImportDeclaration)
  // An import for its effects keeps its place, so it says nothing about the order.
  const named = imports.filter(({ importClause }) => importClause)
  const packages = named.filter((it) => !isOwn(it) && !isBuiltin(moduleOf(it)))
  const next = packages.find((it) => moduleOf(it).localeCompare(module, 'en') > 0)
  const insertAfter = (node: Node, gap: string): void =>
    rewrite.insert(afterTrailingComments(file.text, node.end), gap + lines)
  const insertBefore = (node: ImportDeclaration, gap: string): void => {
    const first = runOf(node, imports)[0] ?? node
    rewrite.insert(
      first === file.statements[0] ? startWithDirective(first) : startWithComments(first),
      lines + gap,
    )
  }

  const own = named.find(isOwn)
  const last = packages.at(-1) ?? (own ? undefined : imports.at(-1))
  const gap = imports.slice(1).some(followsEmptyLine) ? '\n\n' : '\n'
  if (next) insertBefore(next, '\n')
  else if (last) insertAfter(runOf(last, imports).at(-1) ?? last, '\n')
  else if (own) insertBefore(own, gap)
  else if (opening.length > 0) insertAfter(opening.at(-1) as Node, '\n\n')
  else
    rewrite.insert(
      startWithComments(file.statements.find((it) => !removed.includes(it)) as Node),
      `${lines}\n\n`,
    )
}

/** Whether an import has no other on the lines next to it, so that a new one can take its place. */
export function standsAlone(declaration: ImportDeclaration): boolean {
  const { statements } = declaration.getSourceFile()
  const at = statements.indexOf(declaration)
  const [before, after] = [statements[at - 1], statements[at + 1]]
  return (
    (!before || !ts.isImportDeclaration(before) || followsEmptyLine(declaration)) &&
    (!after || !ts.isImportDeclaration(after) || followsEmptyLine(after))
  )
}

/** A directive for the next line must go with its import, or it would apply to another statement. */
export function startWithDirective(declaration: ImportDeclaration): number {
  const { text } = declaration.getSourceFile()
  const comment = ts.getLeadingCommentRanges(text, declaration.pos)?.at(-1)
  const directive = /@ts-(ignore|expect-error)|disable-next-line|(biome|prettier)-ignore\s/
  return comment && directive.test(text.slice(comment.pos, comment.end))
    ? comment.pos
    : declaration.getStart()
}

/** Where a statement starts, with its own comments, but not those for the whole file. */
function startWithComments(statement: Node): number {
  const { text } = statement.getSourceFile()
  let start = statement.getStart()
  for (const comment of [...(ts.getLeadingCommentRanges(text, statement.pos) ?? [])].reverse()) {
    const isPragma = /^\/\/\/|@(ts-check|jsx|vitest-|jest-)|eslint-disable(?!-next)/.test(
      text.slice(comment.pos, comment.end),
    )
    if (isPragma || /\n\s*\n/.test(text.slice(comment.end, start))) break
    start = comment.pos
  }
  return start
}

/** An import, and those of the same module that stand next to it. */
function runOf(declaration: ImportDeclaration, imports: ImportDeclaration[]): ImportDeclaration[] {
  const isSame = (other?: ImportDeclaration): boolean =>
    other !== undefined && moduleOf(other) === moduleOf(declaration)
  let start = imports.indexOf(declaration)
  let end = start + 1
  while (isSame(imports[start - 1])) start--
  while (isSame(imports[end])) end++
  return imports.slice(start, end)
}

function moduleOf({ moduleSpecifier }: ImportDeclaration): string {
  return moduleSpecifier.getText().slice(1, -1)
}

/** True of a relative path, and of the usual aliases for the project's own files. */
function isOwn(declaration: ImportDeclaration): boolean {
  return /^(@\/|[.~#])/.test(moduleOf(declaration))
}

function followsEmptyLine(statement: Node): boolean {
  return /\n\s*\n/.test(statement.getFullText().slice(0, statement.getLeadingTriviaWidth()))
}

/** True of all but imports and directives such as `'use client'`. */
function isPastImports(statement: Node): boolean {
  if (ts.isImportDeclaration(statement)) return false
  return !(ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression))
}
