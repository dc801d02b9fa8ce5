import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type { PatternTree } from '../patterns/pattern-tree.js'
import type { LintedFile } from '../recognising/linted-file.js'
import { type FileStyle, keyFor, quoted, throwingBody } from './file-style.js'
import { accessorOf, ownLineIndentation, withTrailingComments } from './layout.js'
import type { NamesInScope } from './names-in-scope.js'

/** The source of each pattern. `nameOf` says what the file calls `anyOf` and the like. */
export function writePatterns(
  style: FileStyle,
  names: NamesInScope,
  patterns: PatternTree[],
  nameOf: (name: string) => string = names.ofExport,
): string[] {
  function write(pattern: PatternTree): string {
    switch (pattern.kind) {
      case 'literal': {
        const { value, type } = pattern
        const plain = typeof value === 'bigint' ? `${value}n` : String(value)
        return (
          (type && names.ofEnumMember(type)) ??
          (typeof value === 'string' ? quoted(style, value) : plain)
        )
      }
      case 'typeOf':
        return `${nameOf('typeOf')}(${quoted(style, pattern.name)})`
      case 'startsWith':
        return `${nameOf('startsWith')}(${quoted(style, pattern.prefix)})`
      case 'instanceOf': {
        const { symbol } = pattern
        return `${nameOf('instanceOf')}(${symbol && (names.ofSymbol(symbol) ?? symbol.name)})`
      }
      case 'anyOf':
        return `${nameOf('anyOf')}(${pattern.patterns.map(write).join(', ')})`
      case 'object': {
        const fields = pattern.fields.map(([key, each]) => `${keyFor(style, key)}: ${write(each)}`)
        return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}'
      }
      case 'array': {
        const first = pattern.first.map(write)
        const rest = pattern.rest && `${nameOf('arrayOf')}(${write(pattern.rest)})`
        if (rest && first.length === 0) return rest
        return `[${[...first, ...(rest ? [`...${rest}`] : [])].join(', ')}]`
      }
      default:
        return nameOf('anything')
    }
  }
  return patterns.map(write)
}

/** Adds an arm that throws for each pattern, ahead of the `.exhaustive` that ends a chain. */
export function insertArms(
  { source, style }: LintedFile,
  names: NamesInScope,
  fixer: TSESLint.RuleFixer,
  ending: TSESTree.MemberExpression,
  patterns: PatternTree[],
): TSESLint.RuleFix {
  const indentation = ownLineIndentation(source, ending)
  const accessor = accessorOf(source, ending)
  const arms = writePatterns(style, names, patterns).map((pattern, at) => {
    const dot = at === 0 && ending.optional ? '?.' : '.'
    // The pattern's own quotes would have to be escaped.
    const label = pattern.replace(/['"]/g, '')
    return `${dot}on(${pattern}, () => ${throwingBody(style, names.errorClass, label, indentation)})`
  })
  if (indentation === undefined) return fixer.insertTextBefore(accessor, arms.join(''))
  // A comment on the lines above `.exhaustive()` is about that, and stays with it.
  const previous = withTrailingComments(source, source.getTokenBefore(accessor) ?? ending.object)
  return fixer.insertTextAfter(
    previous,
    arms.map((arm) => style.newline + indentation + arm).join(''),
  )
}
