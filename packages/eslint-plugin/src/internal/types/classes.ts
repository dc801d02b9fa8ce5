// What is sure about `instanceof`. Types are structural, so this goes by declarations instead.
import { isSymbolFlagSet } from 'ts-api-utils'
import ts from 'typescript'
import { isBuiltIn, symbolOf, unwrapped } from './symbols.js'

function identityOf({ valueDeclaration }: ts.Symbol): string[] {
  return valueDeclaration
    ? [`${valueDeclaration.getSourceFile().fileName}:${valueDeclaration.pos}`]
    : []
}

/** A built-in class is declared as a variable and an interface, which names the parent. */
function parentsOf(program: ts.Program, symbol: ts.Symbol): ts.Symbol[] {
  const checker = program.getTypeChecker()
  const declaration = symbol.valueDeclaration
  if (declaration && ts.isClassLike(declaration)) {
    const parent = declaration.heritageClauses?.find(
      ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
    )?.types[0]
    const named = parent && symbolOf(checker, unwrapped(parent.expression))
    return named ? [named] : []
  }
  const bases = checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() ?? []
  return bases.flatMap((base) => base.getSymbol() ?? [])
}

/**
 * A string for a class, and then one for each of its ancestors. It is empty for anything else: a
 * variable may hold a subclass, and `Symbol.hasInstance` may answer as it likes.
 */
export function lineageOf(program: ts.Program, symbol: ts.Symbol): string[] {
  const lineage = new Set([symbol])
  const isClass = (each: ts.Symbol): boolean =>
    (isSymbolFlagSet(each, ts.SymbolFlags.Class) ||
      (isSymbolFlagSet(each, ts.SymbolFlags.Variable) && isBuiltIn(program, each))) &&
    !program
      .getTypeChecker()
      .getTypeOfSymbol(each)
      .getProperties()
      .some(({ name }) => name.startsWith('__@hasInstance'))
  if (!isClass(symbol)) return []
  // A set visits what is added during the loop, and ends even if classes extend each other.
  for (const each of lineage)
    for (const parent of parentsOf(program, each)) if (isClass(parent)) lineage.add(parent)
  return [...lineage].flatMap(identityOf)
}

/** The classes that every value of a type is an instance of: those whose private members it has. */
export function certainClassesOf(program: ts.Program, type: ts.Type): string[] {
  return type.getProperties().flatMap(({ valueDeclaration: member, name }) => {
    const isPrivate =
      member &&
      (name.startsWith('#') || ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private)
    const owner = isPrivate && ts.findAncestor(member, ts.isClassLike)?.name
    const symbol = owner && program.getTypeChecker().getSymbolAtLocation(owner)
    return symbol ? lineageOf(program, symbol) : []
  })
}
