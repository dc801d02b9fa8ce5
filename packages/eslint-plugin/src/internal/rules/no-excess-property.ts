import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { distance } from 'fastest-levenshtein'
import ts from 'typescript'
import { type ExcessProperty, excessProperties, literalsIn } from '../excess/excess-properties.js'
import { expectedOfData, expectedOfHandler } from '../excess/expected-types.js'
import { hasReliableTypes, type LintedFile } from '../recognising/linted-file.js'
import { resultsOf } from '../types/flow.js'
import { nameOfProperty } from '../types/members.js'
import { keyFor } from '../writing/file-style.js'
import { type TypedRule, typedRule } from './typed-rule.js'

/** The nearest of the expected names that the literal lacks, unless it differs in about half its letters. */
function nameMeantBy(
  checker: ts.TypeChecker,
  { declaration, members }: ExcessProperty,
  written: string,
): string | undefined {
  const literal = ts.findAncestor(declaration, ts.isObjectLiteralExpression)
  const taken = literal?.properties.map(({ name }) => name && nameOfProperty(checker, name)) ?? []
  return members
    .flatMap((member) => member.getProperties())
    .map(({ name }) => ({ name, edits: distance(written.toLowerCase(), name.toLowerCase()) }))
    .filter(({ name, edits }) => !taken.includes(name) && edits <= Math.round(written.length * 0.4))
    .sort((one, other) => one.edits - other.edits)[0]?.name
}

function reportFor(
  { checker, services, source, style }: LintedFile,
  excess: ExcessProperty,
): TSESLint.ReportDescriptor<'excess' | 'misspelt' | 'rename'> {
  const { declaration, members } = excess
  const property = services.tsNodeToESTreeNodeMap.get<TSESTree.Property>(declaration)
  const node = property.key
  const known = declaration.name && nameOfProperty(checker, declaration.name)
  const name = known ?? source.getText(node)
  const type = [...new Set(members)]
    .map((member) => checker.typeToString(member))
    .map((text, _at, all) => (all.length > 1 && /^[(<].*=>/.test(text) ? `(${text})` : text))
    .join(' | ')
  const meant = property.computed ? undefined : nameMeantBy(checker, excess, name)
  if (meant === undefined) return { node, messageId: 'excess', data: { name, type } }

  const key = keyFor(style, meant)
  const fix = (fixer: TSESLint.RuleFixer): TSESLint.RuleFix =>
    fixer.replaceText(node, property.shorthand ? `${key}: ${name}` : key)
  return {
    node,
    messageId: 'misspelt',
    data: { name, type, meant },
    suggest: [{ messageId: 'rename', data: { meant }, fix }],
  }
}

export const noExcessProperty: TypedRule = typedRule({
  description: "Disallow a property that a handler's result, or a variant's data, should not have",
  packages: ['core', 'helpers', 'pattern'],
  messages: {
    excess: "'{{name}}' does not exist in type '{{type}}'.",
    misspelt: "'{{name}}' does not exist in type '{{type}}'. Did you mean '{{meant}}'?",
    rename: "Rename it to '{{meant}}'.",
  },
  create(file, report) {
    const { esTreeNodeToTSNodeMap } = file.services

    /** Types are slow to ask for, so that waits until there is a literal to check. */
    function check(values: ts.Expression[], findExpected: () => ts.Type[]): void {
      const literals = values.flatMap(literalsIn)
      const expected = literals.length > 0 ? findExpected() : []
      if (expected.length === 0 || !hasReliableTypes(file)) return
      for (const literal of literals)
        for (const excess of excessProperties(file.checker, literal, expected))
          report(reportFor(file, excess))
    }

    function checkHandler(
      node: TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression,
    ): void {
      const handler = esTreeNodeToTSNodeMap.get(node)
      if (ts.isFunctionLike(handler))
        check(resultsOf(handler), () => expectedOfHandler(file.checker, handler))
    }

    return {
      ArrowFunctionExpression: checkHandler,
      FunctionExpression: checkHandler,
      CallExpression(node) {
        const call = esTreeNodeToTSNodeMap.get(node)
        check(call.arguments.slice(1, 2), () => expectedOfData(file.checker, call))
      },
    }
  },
})
