// The cases that a handler table needs for a value.
import type ts from 'typescript'
import type { TableSubject } from '../recognising/table-call.js'
import {
  enumMemberOf,
  isObjectMember,
  membersOf,
  onlyValueOf,
  primitiveNameOf,
} from '../types/members.js'

export interface NeededTag {
  type: ts.Type
  /** The name of its handler, or for an enum member, the member's own: `Level.High` and not `1`. */
  label: string
}

export interface NeededCases {
  /** The tags, by the names of their handlers. */
  tags: Map<string, NeededTag>
  /** Whether some tag can have no handler but `_`: it is any `string`, say, or `'_'` itself. */
  needsFallback: boolean
  /** Whether the value may have no tag. */
  needsNone: boolean
}

function defaultKeyOf(members: ts.Type[]): string | undefined {
  if (members.every((each) => each.getProperty('type'))) return 'type'
  const names = members.flatMap((each) => each.getProperties().map(({ name }) => name))
  return names.every((name) => name === 'tag' || name === 'data') ? 'tag' : undefined
}

/** The members of the tag's type, with `null` and `undefined` if a value may have no tag. */
function tagTypesOf(checker: ts.TypeChecker, { type, tagAt }: TableSubject): ts.Type[] | undefined {
  const members = membersOf(checker, type)
  if (tagAt === 'value') return members
  const absent = members.filter((each) => isNullish(checker, each))
  const variants = members.filter((each) => !absent.includes(each))
  const key = tagAt === 'default key' ? defaultKeyOf(variants) : tagAt.key
  if (key === undefined || !variants.every(isObjectMember)) return undefined

  const tags: ts.Type[] = []
  for (const variant of variants) {
    const property = checker.getPropertyOfType(variant, key)
    if (property) tags.push(...membersOf(checker, checker.getTypeOfSymbol(property)))
    else if (tagAt === 'default key' || checker.getIndexInfosOfType(variant).length > 0)
      return undefined
    else absent.push(checker.getUndefinedType())
  }
  if (tags.length === 0 && variants.length > 0) return undefined
  return [...tags, ...absent]
}

function isNullish(checker: ts.TypeChecker, type: ts.Type): boolean {
  const only = onlyValueOf(checker, type)
  return !!only && only.value == null
}

/** It gives nothing for `any`, or for a type that no table can branch on. */
export function neededCases(
  checker: ts.TypeChecker,
  subject: TableSubject,
): NeededCases | undefined {
  const types = tagTypesOf(checker, subject)
  if (!types) return undefined
  const needed: NeededCases = { tags: new Map(), needsFallback: false, needsNone: false }
  for (const type of types) {
    const only = onlyValueOf(checker, type)
    if (isNullish(checker, type)) needed.needsNone = true
    else if (!/^(string|number|boolean)$/.test(primitiveNameOf(type) ?? '')) return undefined
    else if (!only || only.value === '_') needed.needsFallback = true
    else {
      const name = String(only.value)
      const member = enumMemberOf(type)
      const label = member ? `${member.owner.name.text}.${member.name}` : name
      needed.tags.set(name, { type, label })
    }
  }
  return needed
}
