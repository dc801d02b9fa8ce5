import ts from 'typescript'
import { allPackages, fromRoot } from '../support/paths.js'

const entry = (name: string) => fromRoot(`packages/${name}/dist/index.d.ts`)
const program = ts.createProgram(allPackages.map(entry), {
  noResolve: true,
  noLib: true,
  types: [],
})
const checker = program.getTypeChecker()

/** What a package exports, from its built declarations. */
export function exportsOf(name: string) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry(name)))
  return checker.getExportsOfModule(module).map((alias) => {
    const symbol = checker.getAliasedSymbol(alias)
    return {
      name: alias.name,
      isValue: (symbol.flags & ts.SymbolFlags.Value) !== 0,
      summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      tags: Object.fromEntries(
        symbol.getJsDocTags().map((tag) => [tag.name, ts.displayPartsToString(tag.text)]),
      ),
    }
  })
}

/** A package's declarations without their comments. */
export function declarationsOf(name: string) {
  return ts.createPrinter({ removeComments: true }).printFile(program.getSourceFile(entry(name)))
}
