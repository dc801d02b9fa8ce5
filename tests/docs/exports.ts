import ts from 'typescript'
import { fromRoot, importablePackages } from '../support/paths.js'

const entry = (name: string) => fromRoot(`packages/${name}/dist/index.d.ts`)
const program = ts.createProgram(importablePackages.map(entry), {
  module: ts.ModuleKind.Node16,
  noLib: true,
  types: [],
})
const checker = program.getTypeChecker()

/** What a package exports, from its built declarations, apart from what is passed on from core. */
export function exportsOf(name: string) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry(name)))
  return checker.getExportsOfModule(module).flatMap((alias) => {
    const symbol = checker.getAliasedSymbol(alias)
    if (
      !symbol.declarations?.some(
        (each) => !each.getSourceFile().fileName.includes('/core/') || name === 'core',
      )
    )
      return []
    return {
      name: alias.name,
      summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      tags: Object.fromEntries(
        symbol.getJsDocTags().map((tag) => [tag.name, ts.displayPartsToString(tag.text)]),
      ),
    }
  })
}

/** The built files that declare a package's types. */
export const declarationFilesOf = (name: string) =>
  ['index', ...(name === 'core' ? ['internal'] : [])].map(
    (file) => `packages/${name}/dist/${file}.d.ts`,
  )

/** A package's declarations without their comments. */
export function declarationsOf(name: string) {
  const printer = ts.createPrinter({ removeComments: true })
  return declarationFilesOf(name)
    .map((file) => printer.printFile(program.getSourceFile(fromRoot(file))))
    .join('\n')
}
