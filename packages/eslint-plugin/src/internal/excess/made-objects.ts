// Pairs the properties of an object literal with what is expected of them.
import { isObjectType, unionConstituents } from 'ts-api-utils'
import ts from 'typescript'
import { memberPicker, type WrittenField } from './meant-members.js'
import { typesUnder } from './targets.js'

/** A property that a literal spells out. Those from a spread are never excess. */
interface WrittenProperty {
  declaration: ts.ObjectLiteralElementLike
  value: ts.Type
  /** What is expected under its name. It is empty if the name is unknown. */
  allowed: ts.Type[]
}

/** An object that a literal may make, and the expected members that it is meant to be. */
export interface MadeObject {
  type: ts.Type
  written: WrittenProperty[]
  members: ts.Type[]
}

/** `[id]: value`, where `id` may be any name, is checked only if both sides are records. */
function writtenEntry(
  checker: ts.TypeChecker,
  declaration: ts.ObjectLiteralElementLike,
  made: ts.Type,
  members: ts.Type[],
): WrittenProperty | undefined {
  if (!ts.isPropertyAssignment(declaration) || !ts.isComputedPropertyName(declaration.name))
    return undefined
  const isRecord = (type: ts.Type): boolean => checker.getIndexInfosOfType(type).length > 0
  if (!isRecord(made) || !members.every(isRecord)) return undefined
  return {
    declaration,
    value: checker.getTypeAtLocation(declaration.initializer),
    allowed: members.flatMap((each) => checker.getIndexInfosOfType(each).map(({ type }) => type)),
  }
}

/** A literal that spreads a union makes one object for each member. A generic one makes none. */
export function objectsMadeBy(
  checker: ts.TypeChecker,
  literal: ts.ObjectLiteralExpression,
  expected: ts.Type[],
): MadeObject[] {
  const membersMeantBy = memberPicker(checker, expected)
  return unionConstituents(checker.getTypeAtLocation(literal))
    .filter(isObjectType)
    .map((type) => {
      const properties = type.getProperties()
      const fields = properties.map(
        (each): WrittenField => [each.name, checker.getTypeOfSymbol(each)],
      )
      const members = membersMeantBy(fields)
      const declared = new Map(properties.map((each) => [each.valueDeclaration, each]))
      const written = literal.properties.flatMap((declaration) => {
        const property = declared.get(declaration)
        if (!property) return writtenEntry(checker, declaration, type, members) ?? []
        const allowed = typesUnder(checker, members, property.name)
        return { declaration, value: checker.getTypeOfSymbol(property), allowed }
      })
      return { type, written, members }
    })
}
