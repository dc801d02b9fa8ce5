import type { ImportDeclaration, ImportSpecifier, SourceFile } from 'typescript'
import type { PackageName } from '../project/packages.js'
import { ts } from '../project/typescript.js'
import { scopedNamesIn, unusedName } from '../syntax/nodes.js'

type TableExport = 'none' | 'oneOf' | 'when' | 'whenValue'
type PatternExport =
  | 'allOf'
  | 'anyOf'
  | 'anything'
  | 'arrayOf'
  | 'cases'
  | 'fits'
  | 'instanceOf'
  | 'not'
  | 'nullish'
  | 'Pattern'
  | 'startsWith'
  | 'typeOf'
  | 'UnmatchedValueError'

/** Those of our exports that converted code uses. */
export type ExportName = TableExport | PatternExport

export function packageOf(name: ExportName): PackageName {
  const isHelper = ['none', 'oneOf', 'when', 'whenValue'].includes(name)
  return isHelper ? '@unions/helpers' : '@unions/pattern'
}

export function importsFrom(file: SourceFile, module: string): ImportDeclaration[] {
  return file.statements.filter(ts.isImportDeclaration).filter((each) => moduleOf(each) === module)
}

export function moduleOf({ moduleSpecifier }: ImportDeclaration): string {
  return moduleSpecifier.getText().slice(1, -1)
}

export function specifiersOf({ importClause }: ImportDeclaration): readonly ImportSpecifier[] {
  const bindings = importClause?.namedBindings
  return bindings && ts.isNamedImports(bindings) ? bindings.elements : []
}

/** Chooses a name for each export that means nothing else anywhere in the file. */
export function localNamesFor(file: SourceFile): (name: ExportName) => string {
  const chosen = new Map<ExportName, string>()
  return (name) => {
    const local = chosen.get(name) ?? importedName(name, file) ?? freeName(name, file)
    chosen.set(name, local)
    return local
  }
}

/** The name under which the file already imports an export, unless an inner scope hides it. */
function importedName(name: ExportName, file: SourceFile): string | undefined {
  const declarationsOf = (text: string): unknown[] =>
    scopedNamesIn(file).filter(
      (each) =>
        each.text === text &&
        'name' in each.parent &&
        each.parent.name === each &&
        !ts.isShorthandPropertyAssignment(each.parent) &&
        !ts.isExportSpecifier(each.parent),
    )
  return importsFrom(file, packageOf(name))
    .flatMap(specifiersOf)
    .filter((each) => (each.propertyName ?? each.name).text === name)
    .filter((each) => name === 'Pattern' || !ts.isTypeOnlyImportOrExportDeclaration(each))
    .map((each) => each.name.text)
    .find((text) => declarationsOf(text).length === 1)
}

function freeName(name: ExportName, file: SourceFile): string {
  if (unusedName(name, file) === name) return name
  const capitalised = name.charAt(0).toUpperCase() + name.slice(1)
  return unusedName(name === capitalised ? `Unions${name}` : `unions${capitalised}`, file)
}
