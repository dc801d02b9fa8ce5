// How a handler takes the narrowed value: destructured, or else named after its tag.
import type { Identifier, Node } from 'typescript'
import { Obstacle } from '../candidate.js'
import type { Draft } from '../editing/draft.js'
import { placeOf, quoted } from '../output/place.js'
import { ts } from '../project/typescript.js'
import { isIdentifierText, scopedNamesIn } from '../syntax/nodes.js'
import type { SwitchBranch } from './branches.js'
import { earlyReads } from './fields.js'

const longestName = 20

/** A parameter that hides no other name of the file, and the new text for what it stands for. */
export function parameterFor(
  { holder, labels }: SwitchBranch,
  mentions: Identifier[],
  { file, checker, style, localName }: Draft,
): { parameter: string; changes: Map<Node, string> } {
  const [value] = mentions
  if (!value) return { parameter: '()', changes: new Map() }
  const element = mentions.find(({ parent }) => ts.isJsxOpeningLikeElement(parent))
  if (element) throw new Obstacle(`${quoted(element)} names an element, so it cannot be renamed.`)

  const taken = new Set([
    ...checker
      .getSymbolsInScope(holder, ts.SymbolFlags.Value | ts.SymbolFlags.Alias)
      .filter(({ declarations }) => declarations?.some((it) => it.getSourceFile() === file))
      .map(({ name }) => name),
    ...scopedNamesIn(holder).map(({ text }) => text),
    ...(['none', 'oneOf', 'when', 'whenValue'] as const).map(localName),
  ])
  const isFree = (name: string): boolean => isVariableName(name) && !taken.has(name)

  const reads = earlyReads(holder, mentions, checker)
  const fields = [...new Set(reads?.map(({ name }) => name.text))]
  if (reads && fields.every(isFree)) {
    const changes = new Map(reads.map((it) => renamed(it, it.name.text)))
    return { parameter: `({ ${fields.join(', ')} })`, changes }
  }

  const tags = labels.map((it) => (ts.isPropertyAccessExpression(it) ? it.name : it).getText())
  const tag = tags.join(' or ') || 'other'
  const name = [tag, `${tag} ${value.text}`].map(camelCase).find(isFree)
  if (!name || name.length > longestName)
    throw new Obstacle(
      `The branch at ${placeOf(holder)} needs ${quoted(value)} narrowed, and its tag gives no short, free name for that.`,
    )
  const changes = new Map(mentions.map((it) => renamed(it, name)))
  return { parameter: style.parameter(name), changes }
}

/** Keeps the key of `{ shape }`, and writes `{ side }` for `{ side: side }`. */
function renamed(node: Node, name: string): [Node, string] {
  const { parent } = node
  if (ts.isShorthandPropertyAssignment(parent)) return [node, `${node.getText()}: ${name}`]
  const repeatsKey =
    ts.isPropertyAssignment(parent) && parent.getText() === `${name}: ${node.getText()}`
  return [repeatsKey ? parent : node, name]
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
