import ts from 'typescript'
import { membersOf } from './members.js'

/** The tags of a union of `{ tag, data }` variants, which may be absent. Any other type has none. */
export function variantTagsOf(checker: ts.TypeChecker, type: ts.Type): Set<ts.Type> {
  const tags = new Set<ts.Type>()
  for (const member of membersOf(checker, type.getNonNullableType())) {
    if (member.flags & ts.TypeFlags.Void) continue
    const tag = member.getProperty('tag')
    if (!tag || !member.getProperty('data') || member.getProperties().length > 2) return new Set()
    for (const each of membersOf(checker, checker.getTypeOfSymbol(tag))) tags.add(each)
  }
  return tags
}
