import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { isIntrinsicAnyType } from 'ts-api-utils'
import type ts from 'typescript'
import { missingArms } from '../missing-cases/missing-arms.js'
import { missingClasses } from '../missing-cases/missing-classes.js'
import { tableGaps } from '../missing-cases/missing-handlers.js'
import { classTestsIn, type PatternTree } from '../patterns/pattern-tree.js'
import { readArm } from '../patterns/read-pattern.js'
import { chainTypesOf, followChain, refusalOf } from '../recognising/chain.js'
import { hasReliableTypes, type LintedFile, memberName } from '../recognising/linted-file.js'
import { readTableCall } from '../recognising/table-call.js'
import { namesInScope } from '../writing/names-in-scope.js'
import { insertArms, writePatterns } from '../writing/write-arms.js'
import { insertHandlers, labelOf } from '../writing/write-handlers.js'
import { type TypedRule, typedRule } from './typed-rule.js'

type MissingCaseReport = TSESLint.ReportDescriptor<'handlers' | 'arms' | 'addHandlers' | 'addArms'>

const mostListed = 8

const inWords = new Map([
  ['anything', 'the other values'],
  ['`_`', 'the other tags (`_`)'],
  ['`[none]`', 'null, undefined or a missing tag (`[none]`)'],
])

function listOf(labels: string[]): string {
  const cases = labels.map((label) => inWords.get(label) ?? label)
  const more = cases.length - mostListed
  return cases.slice(0, mostListed).join(', ') + (more > 0 ? ` and ${more} more` : '')
}

/** For a chain in which the compiler finds no missing case. */
function classesWithNoArm({ checker, program }: LintedFile, end: ts.Expression): PatternTree[] {
  const chain = followChain(checker, end)
  if (!chain?.isWhole) return []
  const arms = [...chain.storedArms, ...chain.arms].map((arm) => readArm(program, arm))
  return missingClasses(program, chain.input, arms)
}

function checkChain(
  file: LintedFile,
  ending: TSESTree.MemberExpression,
): MissingCaseReport | undefined {
  const { checker, program, services, style } = file
  const chain = services.esTreeNodeToTSNodeMap.get(ending).expression
  const types = chainTypesOf(checker, chain)
  // A value is `any` while its type does not compile, and then no cases can be named.
  if (!types || isIntrinsicAnyType(types.input)) return undefined
  const classes =
    refusalOf(checker, chain) === 'missing case' ? undefined : classesWithNoArm(file, chain)
  if (classes?.length === 0) return undefined

  const names = namesInScope(file, ending)
  const arms = classes ?? missingArms(program, types, names)
  const fix = (fixer: TSESLint.RuleFixer): TSESLint.RuleFix[] => [
    insertArms(file, names, fixer, ending, arms),
    ...names.importFixes(fixer),
  ]
  // An arm for a class that is not imported as a value would not compile.
  const canWrite = arms
    .flatMap(classTestsIn)
    .every(({ symbol }) => symbol && names.ofSymbol(symbol))
  return {
    node: ending.property,
    messageId: 'arms',
    data: { cases: listOf(writePatterns(style, names, arms, (name) => name)) },
    suggest: canWrite ? [{ messageId: 'addArms', fix }] : [],
  }
}

function checkTable(
  file: LintedFile,
  node: TSESTree.CallExpression,
): MissingCaseReport | undefined {
  const { checker, services } = file
  const call = readTableCall(checker, services.esTreeNodeToTSNodeMap.get(node))
  const gaps = call ? tableGaps(checker, call) : []
  if (gaps.length === 0) return undefined

  function fix(fixer: TSESLint.RuleFixer): TSESLint.RuleFix[] {
    const names = namesInScope(file, node)
    const fixes = gaps.flatMap((gap) => {
      const table = gap.literal && services.tsNodeToESTreeNodeMap.get<TSESTree.Node>(gap.literal)
      return table?.type === 'ObjectExpression'
        ? insertHandlers(file, names, fixer, table, gap)
        : []
    })
    return [...fixes, ...names.importFixes(fixer)]
  }
  const labels = gaps.flatMap(({ handlers, rowName }) =>
    handlers.map((handler) => labelOf(handler, rowName)),
  )
  return {
    node: node.callee.type === 'MemberExpression' ? node.callee.property : node.callee,
    messageId: 'handlers',
    data: { cases: listOf(labels.map((label) => `\`${label}\``)) },
    // A table that is stored elsewhere may serve other calls too.
    suggest: gaps.every(({ literal }) => literal) ? [{ messageId: 'addHandlers', fix }] : [],
  }
}

export const noMissingCase: TypedRule = typedRule({
  description: 'Require a handler or an arm for every case',
  packages: ['core', 'helpers', 'pattern'],
  messages: {
    handlers: 'The table has no handler for {{cases}}.',
    arms: 'The chain has no arm for {{cases}}.',
    addHandlers: 'Add the missing handlers.',
    addArms: 'Add the missing arms.',
  },
  create: (file, report) => ({
    CallExpression(node) {
      const { callee } = node
      const problem =
        callee.type === 'MemberExpression' && memberName(callee) === 'exhaustive'
          ? checkChain(file, callee)
          : checkTable(file, node)
      if (problem && hasReliableTypes(file)) report(problem)
    },
  }),
})
