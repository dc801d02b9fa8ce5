// Tells our functions and types from others of the same name, by the package that declares them.
import { dirname } from 'node:path'
import ts from 'typescript'
import { unwrapped } from '../types/symbols.js'

const packageNames = new WeakMap<ts.SourceFile, unknown>()

/** The path alone does not say, as a package may be linked or installed under another name. */
function packageOf(file: ts.SourceFile): unknown {
  if (!packageNames.has(file)) {
    const manifest = ts.findConfigFile(dirname(file.fileName), ts.sys.fileExists, 'package.json')
    packageNames.set(file, manifest && ts.readConfigFile(manifest, ts.sys.readFile).config?.name)
  }
  return packageNames.get(file)
}

/** The name under which one of our packages declares a symbol, such as `pattern.cases`. */
export function ourNameFor(symbol: ts.Symbol | undefined): string | undefined {
  const file = symbol?.declarations?.[0]?.getSourceFile()
  const name = file && packageOf(file)
  return typeof name === 'string' && name.startsWith('@unions/')
    ? `${name.slice('@unions/'.length)}.${symbol?.name}`
    : undefined
}

/** The same for the function that a call runs. Its type survives any renaming or destructuring. */
export function ourFunctionCalledBy(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
): string | undefined {
  const type = checker.getTypeAtLocation(unwrapped(call.expression)).getNonNullableType()
  return ourNameFor(type.aliasSymbol ?? type.getSymbol())
}
