import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type { LintedFile } from '../recognising/linted-file.js'
import { indentationAt, quoted, startsLine } from './file-style.js'
import { withTrailingComments } from './layout.js'

/**
 * Imports names from a module, each under the local name that it maps to. They join an import that
 * is there, in alphabetical order, or else get a line of their own.
 */
export function addImports(
  { source, style }: LintedFile,
  fixer: TSESLint.RuleFixer,
  from: string,
  names: Map<string, string>,
): TSESLint.RuleFix[] {
  const added = [...names]
    .map(([name, local]) => (name === local ? name : `${name} as ${local}`))
    .sort()
  const imports = source.ast.body.filter((statement) => statement.type === 'ImportDeclaration')
  const specifiers = imports
    .filter((each) => each.source.value === from && each.importKind !== 'type')
    .map((each) => each.specifiers.filter(({ type }) => type === 'ImportSpecifier'))
    .find(({ length }) => length > 0)
  const last = specifiers?.at(-1)

  if (specifiers && last) {
    const gap = startsLine(source, last) ? style.newline + indentationAt(source, last) : ' '
    const nameOf = (specifier: TSESTree.Node): string =>
      source.getText(specifier).replace(/^type\s+/, '')
    return added.map((text) => {
      const next = specifiers.find((each) => nameOf(each).localeCompare(text, 'en') > 0)
      return next
        ? fixer.insertTextBefore(next, `${text},${gap}`)
        : fixer.insertTextAfter(last, `,${gap}${text}`)
    })
  }

  const line = `import { ${added.join(', ')} } from ${quoted(style, from)}${style.semicolon}`
  const previous = imports.at(-1)
  if (previous) {
    const text = style.newline + indentationAt(source, previous) + line
    return [fixer.insertTextAfter(withTrailingComments(source, previous), text)]
  }
  // A directive such as 'use client' must stay first.
  const first = source.ast.body.find((each) => !('directive' in each && each.directive))
  return [fixer.insertTextBefore(first ?? source.ast, line + style.newline)]
}
