// Where a new import goes: among those of other packages, in order.
import { isBuiltin } from 'node:module'
import type { ImportDeclaration, Node } from 'typescript'
import { ts } from '../project/typescript.js'
import { moduleOf } from './import-names.js'
import type { Rewrite } from './rewrite.js'

/** Adds `lines`, which import `module` first. */
export function addDeclarations(lines: string, module: string, rewrite: Rewrite): void {
  const { statements } = rewrite.draft.file
  // What is converted is in some statement, so there is one past the imports.
  const next = statements.find((each) => !comesBefore(each, module)) as Node
  const isImport = ts.isImportDeclaration(next)
  // A comment above the first import, such as a licence, is for the whole file.
  const start =
    isImport && next === statements[0] ? startWithDirective(next) : startWithComments(next)
  rewrite.insert(start, lines + (isImport ? '\n' : '\n\n'))
}

/** True of `'use client'`, an import for its effects, Node's modules, and packages that sort earlier. */
function comesBefore(statement: Node, module: string): boolean {
  if (ts.isExpressionStatement(statement)) return ts.isStringLiteral(statement.expression)
  if (!ts.isImportDeclaration(statement)) return false
  const other = moduleOf(statement)
  const isOwnFile = /^(@\/|[.~#])/.test(other)
  const sortsEarlier = !isOwnFile && other.localeCompare(module, 'en') <= 0
  return !statement.importClause || isBuiltin(other) || sortsEarlier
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
