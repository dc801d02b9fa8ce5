// How code at some place in a file can refer to things, and the imports that this takes.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { isSymbolFlagSet } from 'ts-api-utils'
import ts from 'typescript'
import { importsFrom, type LintedFile } from '../recognising/linted-file.js'
import { ourNameFor } from '../recognising/our-exports.js'
import { enumMemberOf } from '../types/members.js'
import { isBuiltIn, originalOf } from '../types/symbols.js'
import { addImports } from './add-imports.js'
import { isIdentifierName, quoted } from './file-style.js'

export interface NamesInScope {
  /** A class or an enum, if it is in scope as a value. */
  ofSymbol(symbol: ts.Symbol): string | undefined
  /** `Color.Red`, if the type is a member of an enum that is in scope. */
  ofEnumMember(type: ts.Type): string | undefined
  /** `none`, or an export of @unions/pattern. If it is not in scope, `importFixes` brings it in. */
  ofExport(name: string): string
  /** The built-in `Error`, which a component of that name may hide. */
  errorClass: string
  importFixes(fixer: TSESLint.RuleFixer): TSESLint.RuleFix[]
}

/** Whether a name says `type` in its import, or in any re-export on the way to it. */
function isTypeOnly(checker: ts.TypeChecker, symbol: ts.Symbol): boolean {
  const steps = new Set([symbol])
  for (const step of steps) {
    if (step.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)) return true
    if (isSymbolFlagSet(step, ts.SymbolFlags.Alias))
      steps.add(checker.getImmediateAliasedSymbol(step) ?? step)
  }
  return false
}

/** With `isolatedModules`, the members of a `declare const enum` cannot be named. */
function isAmbientConstEnum(declaration: ts.EnumDeclaration): boolean {
  const flags = ts.getCombinedModifierFlags(declaration)
  const isAmbient =
    flags & ts.ModifierFlags.Ambient || declaration.getSourceFile().isDeclarationFile
  return !!isAmbient && !!(flags & ts.ModifierFlags.Const)
}

export function namesInScope(file: LintedFile, at: TSESTree.Node): NamesInScope {
  const { checker, services, source, style } = file
  const inScope = checker.getSymbolsInScope(
    services.esTreeNodeToTSNodeMap.get(at),
    ts.SymbolFlags.Value | ts.SymbolFlags.Alias,
  )
  const values = inScope.filter((symbol) => !isTypeOnly(checker, symbol))
  const targetOf = (symbol: ts.Symbol): ts.Symbol =>
    originalOf(checker, checker.getExportSymbolOfSymbol(symbol))

  /** Looks among the names in scope, and then in the namespaces that are imported. */
  function find(isWanted: (symbol: ts.Symbol) => boolean): string | undefined {
    const direct = values.find((symbol) => isWanted(targetOf(symbol)))
    if (direct) return direct.name
    for (const namespace of values.filter((each) =>
      each.declarations?.some(ts.isNamespaceImport),
    )) {
      const member = checker
        .getTypeOfSymbol(targetOf(namespace))
        .getProperties()
        .find((symbol) => isWanted(targetOf(symbol)) && !isTypeOnly(checker, symbol))
      if (member) return `${namespace.name}.${member.name}`
    }
    return undefined
  }

  const found = new Map<ts.Symbol, string | undefined>()
  function ofSymbol(wanted: ts.Symbol): string | undefined {
    if (!found.has(wanted))
      found.set(
        wanted,
        find((symbol) => symbol === wanted),
      )
    return found.get(wanted)
  }

  const toImport = new Map<string, string>()
  const error = inScope.find(({ name }) => name === 'Error')
  return {
    errorClass: error && !isBuiltIn(file.program, error) ? 'globalThis.Error' : 'Error',
    ofSymbol,
    ofEnumMember(type) {
      const member = enumMemberOf(type)
      if (!member || isAmbientConstEnum(member.owner)) return undefined
      const owner = checker.getSymbolAtLocation(member.owner.name)
      const name = owner && ofSymbol(owner)
      if (!name) return undefined
      return isIdentifierName(member.name)
        ? `${name}.${member.name}`
        : `${name}[${quoted(style, member.name)}]`
    },
    ofExport(name) {
      const ourName = name === 'none' ? 'core.none' : `pattern.${name}`
      const existing = find((symbol) => symbol.name === name && ourNameFor(symbol) === ourName)
      if (existing) return existing
      // A variable elsewhere in the file would only hide the import there, which does no harm.
      let local = name
      for (let count = 2; inScope.some((symbol) => symbol.name === local); count++)
        local = `${name}${count}`
      toImport.set(name, local)
      return local
    },
    importFixes(fixer) {
      if (toImport.size === 0) return []
      const [imported] = importsFrom(source, ['core', 'helpers'])
      const from = toImport.has('none')
        ? (imported?.source.value ?? '@unions/helpers')
        : '@unions/pattern'
      return addImports(file, fixer, from, toImport)
    },
  }
}
