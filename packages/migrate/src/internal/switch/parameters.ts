// What a handler calls the narrowed value. Destructuring would read its fields too early.
import type { Identifier } from 'typescript'
import { Obstacle } from '../candidate.js'
import type { Draft } from '../editing/draft.js'
import { placeOf, quoted } from '../output/place.js'
import { ts } from '../project/typescript.js'
import { isIdentifierText, scopedNamesIn } from '../syntax/nodes.js'
import type { SwitchBranch } from './branches.js'

const longestName = 20

/** A name after the branch's tag, which hides no other name of the file. */
export function parameterFor(
  { holder, labels }: SwitchBranch,
  mentions: Identifier[],
  { file, checker, localName }: Draft,
): string {
  const element = mentions.find(({ parent }) => ts.isJsxOpeningLikeElement(parent))
  if (element) throw new Obstacle(`${quoted(element)} names an element, so it cannot be renamed.`)

  const taken = new Set([
    ...checker
      .getSymbolsInScope(holder, ts.SymbolFlags.Value | ts.SymbolFlags.Alias)
      .filter(({ declarations }) => declarations?.some((it) => it.getSourceFile() === file))
      .map(({ name }) => name),
    ...scopedNamesIn(holder).map(({ text }) => text),
    // `{ circle: circle }` would read badly.
    ...mentions.flatMap(({ parent }) =>
      ts.isPropertyAssignment(parent) ? parent.name.getText() : [],
    ),
    ...(['none', 'oneOf', 'when', 'whenValue'] as const).map(localName),
  ])
  const tags = labels.map((it) => (ts.isPropertyAccessExpression(it) ? it.name : it).getText())
  const tag = tags.length > 2 ? 'matched' : tags.join(' or ') || 'other'
  const value = mentions[0]?.text
  const name = [tag, `${tag} ${value}`, `${value} ${tag}`, `matched ${value}`]
    .map(camelCase)
    .find((it) => isVariableName(it) && !taken.has(it))
  if (name && name.length <= longestName) return name
  if (name)
    throw new Obstacle(
      `The value would be renamed \`${name}\` at ${placeOf(holder)}, which is too long to read well.`,
    )
  throw new Obstacle(`Every name for the handler's parameter at ${placeOf(holder)} is taken.`)
}

function camelCase(text: string): string {
  const words = text.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\d+/gu) ?? []
  return words
    .join(' ')
    .toLowerCase()
    .replace(/ (.)/gu, (_, first: string) => first.toUpperCase())
}

function isVariableName(name: string): boolean {
  if (!isIdentifierText(name) || /^(arguments|await|eval|undefined)$/.test(name)) return false
  const keyword = ts.identifierToKeywordKind(ts.factory.createIdentifier(name))
  return !keyword || keyword > ts.SyntaxKind.LastFutureReservedWord
}
