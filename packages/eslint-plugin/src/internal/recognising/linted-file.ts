import {
  ASTUtils,
  type ParserServicesWithTypeInformation,
  type TSESTree,
} from '@typescript-eslint/utils'
import { isStrictCompilerOptionEnabled } from 'ts-api-utils'
import type ts from 'typescript'
import type { FileStyle, SourceCode } from '../writing/file-style.js'

/** What the rules know about the file that is being linted. */
export interface LintedFile {
  source: SourceCode
  style: FileStyle
  services: ParserServicesWithTypeInformation
  program: ts.Program
  checker: ts.TypeChecker
}

/** The imports of values from some of our packages, which are given as `'core'` or `'pattern'`. */
export function importsFrom(source: SourceCode, packages: string[]): TSESTree.ImportDeclaration[] {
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
