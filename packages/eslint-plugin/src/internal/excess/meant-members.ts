// Picks the members of a union that an object is meant to be, going by its tags.
import { isTypeFlagSet, unionConstituents } from 'ts-api-utils'
import ts from 'typescript'
import { objectMembersOf, typesUnder } from './targets.js'

/** A property that is written, by its name, with the type of its value. */
export type WrittenField = [name: string, type: ts.Type]

/** Gives those of `members` that may have a tag. One that lacks the property stays. */
type TagFilter = (members: ts.Type[], tag: ts.Type) => ts.Type[]

/** As the compiler has it, a property is a tag if its type varies, and is literal in some member. */
function isTag(checker: ts.TypeChecker, members: ts.Type[], name: string): boolean {
  const types = members.flatMap((member) => {
    const property = member.getProperty(name)
    return property ? checker.getTypeOfSymbol(property) : []
  })
  const isLiteral = (type: ts.Type): boolean =>
    isTypeFlagSet(type, ts.TypeFlags.TemplateLiteral) ||
    unionConstituents(type).every((each) => isTypeFlagSet(each, ts.TypeFlags.Unit))
  return new Set(types).size > 1 && types.some(isLiteral)
}

function filterFor(checker: ts.TypeChecker, all: ts.Type[], name: string): TagFilter {
  if (!isTag(checker, all, name)) return (members) => members
  const allowed = new Map(all.map((member) => [member, typesUnder(checker, [member], name)]))
  return (members, tag) => {
    const given = unionConstituents(tag)
    const hasTag = (member: ts.Type): boolean =>
      !!allowed
        .get(member)
        ?.some((type) => given.some((each) => checker.isTypeAssignableTo(each, type)))
    const kept = members.filter((member) => hasTag(member) || allowed.get(member)?.length === 0)
    return kept.some(hasTag) ? kept : members
  }
}

/** Reads the expected types once, as a literal that spreads a union asks about each of its members. */
export function memberPicker(
  checker: ts.TypeChecker,
  expected: ts.Type[],
): (fields: WrittenField[]) => ts.Type[] {
  const all = objectMembersOf(checker, expected)
  const filters = new Map<string, TagFilter>()
  return (fields) =>
    fields.reduce((members, [name, type]) => {
      if (members.length < 2) return members
      const filter = filters.get(name) ?? filterFor(checker, all, name)
      filters.set(name, filter)
      return filter(members, type)
    }, all)
}
