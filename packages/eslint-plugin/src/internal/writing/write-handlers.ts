import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type { MissingHandler } from '../missing-cases/missing-handlers.js'
import type { LintedFile } from '../recognising/linted-file.js'
import {
  indentationAt,
  isIdentifierName,
  keyFor,
  quoted,
  startsLine,
  throwingBody,
} from './file-style.js'
import { withTrailingComments } from './layout.js'
import type { NamesInScope } from './names-in-scope.js'

/** What a message calls a handler: `shut`, `Level.High` or `[none]`, or in a row, `shut.push`. */
export function labelOf(handler: MissingHandler, rowName?: string): string {
  const name = handler.kind === 'tag' ? handler.label : handler.kind === 'none' ? '[none]' : '_'
  return rowName === undefined ? name : `${rowName}.${name}`
}

/** Adds handlers that throw to the end of a table, written as its other handlers are. */
export function insertHandlers(
  { source, style }: LintedFile,
  names: NamesInScope,
  fixer: TSESLint.RuleFixer,
  table: TSESTree.ObjectExpression,
  { handlers, rowName }: { handlers: MissingHandler[]; rowName?: string },
): TSESLint.RuleFix[] {
  const given = table.properties.filter((each) => each.type === 'Property')
  const plainKeys = given.filter(({ computed }) => !computed).map(({ key }) => key)
  const usesMethods = given.length > 0 && given.every(({ method }) => method)
  const quotesKeys =
    plainKeys.every(({ type }) => type === 'Literal') &&
    plainKeys.some((key) => key.type === 'Literal' && isIdentifierName(String(key.value)))
  const spellsEnums = plainKeys.length > 0 && plainKeys.length === given.length

  const last = table.properties.at(-1)
  const afterLast = last && source.getTokenAfter(last, ({ value }) => value !== ')')
  const comma = afterLast?.value === ',' ? afterLast : undefined
  const trailingComma = comma || !last ? ',' : ''

  function keyOf(handler: MissingHandler): string {
    if (handler.kind === 'none') return `[${names.ofExport('none')}]`
    const name = handler.kind === 'tag' ? handler.name : '_'
    const member = handler.kind === 'tag' && !spellsEnums && names.ofEnumMember(handler.type)
    if (member) return `[${member}]`
    return quotesKeys && name !== '__proto__' ? quoted(style, name) : keyFor(style, name)
  }

  /** With an `indentation` each handler starts a line, and without one they follow each other. */
  function write(list: MissingHandler[], inRow?: string, indentation?: string): string {
    const gap = indentation === undefined ? ' ' : style.newline + indentation
    const entries = list.map((handler) => {
      if (handler.kind === 'tag' && handler.row) {
        const inner = indentation === undefined ? undefined : indentation + style.indent
        const row = write(handler.row, handler.label, inner)
        return `${keyOf(handler)}: {${row}${inner === undefined ? '' : trailingComma}${gap}}`
      }
      const body = throwingBody(style, names.errorClass, labelOf(handler, inRow), indentation)
      return usesMethods ? `${keyOf(handler)}() ${body}` : `${keyOf(handler)}: () => ${body}`
    })
    return entries.map((entry) => gap + entry).join(',')
  }

  if (!last) {
    const outer = indentationAt(source, table)
    const inside = source.getCommentsInside(table).at(-1)
    const text = `${write(handlers, rowName, outer + style.indent)},${style.newline}${outer}`
    const start = inside ? inside.range[1] : table.range[0] + 1
    return [fixer.replaceTextRange([start, table.range[1] - 1], text)]
  }

  const end = comma ?? last
  const ownLine = table.properties.filter((each) => startsLine(source, each)).at(-1)
  const text = write(handlers, rowName, ownLine && indentationAt(source, ownLine)) + trailingComma
  return [
    ...(comma ? [] : [fixer.insertTextAfter(last, ',')]),
    fixer.insertTextAfter(ownLine ? withTrailingComments(source, end) : end, text),
  ]
}
