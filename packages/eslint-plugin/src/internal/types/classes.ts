// What is sure about `instanceof`. Types are structural, so this goes by declarations instead.
import { isSymbolFlagSet } from 'ts-api-utils'
import ts from 'typescript'
import { initializerOf, isBuiltIn, symbolOf, unwrapped } from './symbols.js'

function identityOf({ valueDeclaration }: ts.Symbol): string[] {
  return valueDeclaration
    ? [`${valueDeclaration.getSourceFile().fileName}:${valueDeclaration.pos}`]
    : []
}

function isClass(program: ts.Program, symbol: ts.Symbol): boolean {
  // Every object is an instance of `Object`, though no declaration extends it.
  const isBuiltInClass =
    isSymbolFlagSet(symbol, ts.SymbolFlags.Variable) &&
    isBuiltIn(program, symbol) &&
    symbol.name !== 'Object'
  return (
    (isSymbolFlagSet(symbol, ts.SymbolFlags.Class) || isBuiltInClass) &&
    !program
      .getTypeChecker()
      .getTypeOfSymbol(symbol)
      .getProperties()
      .some(({ name }) => name.startsWith('__@hasInstance'))
  )
}

/** What a name stands for, through any `const` that was given another name. */
export function classNamedBy(checker: ts.TypeChecker, name: ts.Expression): ts.Symbol | undefined {
  const names = new Set([unwrapped(name)])
  for (const each of names) {
    const stored = initializerOf(checker, each)
    if (!stored) return symbolOf(checker, each)
    names.add(unwrapped(stored))
  }
  return undefined
}

/** A parent is `undefined` if it is not known, as that from a mixin is not. */
function parentsOf(program: ts.Program, symbol: ts.Symbol): (ts.Symbol | undefined)[] {
  const checker = program.getTypeChecker()
  const declaration = symbol.valueDeclaration
  if (declaration && ts.isClassLike(declaration)) {
    const parent = declaration.heritageClauses?.find(
      ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
    )?.types[0]
    if (!parent) return []
    const named = classNamedBy(checker, parent.expression)
    return [named && isClass(program, named) ? named : undefined]
  }
  // A built-in class is declared as a variable and an interface, which names the parent.
  const bases = checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() ?? []
  return bases.flatMap((base) => base.getSymbol() ?? []).filter((each) => isClass(program, each))
}

function ancestryOf(program: ts.Program, symbol: ts.Symbol): Set<ts.Symbol | undefined> {
  const ancestry = new Set<ts.Symbol | undefined>(isClass(program, symbol) ? [symbol] : [undefined])
  // A set visits what is added during the loop, and ends even if classes extend each other.
  for (const each of ancestry)
    for (const parent of each ? parentsOf(program, each) : []) ancestry.add(parent)
  return ancestry
}

/**
 * A string for a class, and then one for each of its known ancestors. It is empty for anything else: a
 * variable may hold a subclass, and `Symbol.hasInstance` may answer as it likes.
 */
export function lineageOf(program: ts.Program, symbol: ts.Symbol): string[] {
  return [...ancestryOf(program, symbol)].flatMap((each) => (each ? identityOf(each) : []))
}

/** The class whose instances a type describes, if all its ancestors are known. */
export function knownClassOf(program: ts.Program, type: ts.Type): ts.Symbol | undefined {
  // `typeof Class` has the same symbol, and is no instance.
  const symbol = type.getConstructSignatures().length === 0 ? type.getSymbol() : undefined
  return symbol && !ancestryOf(program, symbol).has(undefined) ? symbol : undefined
}
