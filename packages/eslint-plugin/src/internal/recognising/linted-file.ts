import {
  ASTUtils,
  type ParserServicesWithTypeInformation,
  type TSESLint,
  type TSESTree,
} from '@typescript-eslint/utils'
import { isStrictCompilerOptionEnabled } from 'ts-api-utils'
import type ts from 'typescript'

/** What the rules know about the file that is being linted. */
export interface LintedFile {
  source: Readonly<TSESLint.SourceCode>
  services: ParserServicesWithTypeInformation
  program: ts.Program
  checker: ts.TypeChecker
  /** Its imports of values from the packages that the rule is about. */
  imports: TSESTree.ImportDeclaration[]
}

/** The imports of values from some of our packages, which are given as `'core'` or `'pattern'`. */
export function importsFrom(
  source: Readonly<TSESLint.SourceCode>,
  packages: string[],
): TSESTree.ImportDeclaration[] {
  return source.ast.body.filter(
    (statement): statement is TSESTree.ImportDeclaration =>
      statement.type === 'ImportDeclaration' &&
      statement.importKind !== 'type' &&
      packages.some((name) => statement.source.value === `@unions/${name}`),
  )
}

/** The `on` of `chain.on` or `chain['on']`. */
export function memberName(node: TSESTree.Node): string | undefined {
  return (node.type === 'MemberExpression' && ASTUtils.getPropertyName(node)) || undefined
}

/**
 * The name that a call gives its function, with the renaming of an import undone. The rules look at
 * this first, as asking for a type is slow.
 */
export function importedCalleeName(
  { imports }: LintedFile,
  { callee }: TSESTree.CallExpression,
): string | undefined {
  if (callee.type !== 'Identifier') return memberName(callee)
  for (const { specifiers } of imports)
    for (const each of specifiers)
      if (each.type === 'ImportSpecifier' && each.local.name === callee.name)
        return each.imported.type === 'Identifier' ? each.imported.name : each.imported.value
  return callee.name
}

/** In JavaScript that is not checked, the compiler only guesses: a tag is any `string` to it. */
export function hasReliableTypes({ program, services, source }: LintedFile): boolean {
  const { fileName } = services.esTreeNodeToTSNodeMap.get(source.ast)
  return (
    !/\.[cm]?jsx?$/.test(fileName) ||
    !!program.getCompilerOptions().checkJs ||
    source.getAllComments().some(({ value }) => value.trim() === '@ts-check')
  )
}

/** Whether a type says if a value may be `null` or `undefined`. */
export function showsAbsence(file: LintedFile): boolean {
  return (
    isStrictCompilerOptionEnabled(file.program.getCompilerOptions(), 'strictNullChecks') &&
    hasReliableTypes(file)
  )
}
