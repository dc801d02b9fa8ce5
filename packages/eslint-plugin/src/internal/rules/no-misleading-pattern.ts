import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { isThenableType } from 'ts-api-utils'
import ts from 'typescript'
import { patternsGivenTo, predicatesIn } from '../patterns/find-predicates.js'
import type { LintedFile } from '../recognising/linted-file.js'
import { resultsOf } from '../types/flow.js'
import { isLookup } from '../types/lookups.js'
import { membersOf } from '../types/members.js'
import { isBuiltIn } from '../types/symbols.js'
import { quoted, styleOf } from '../writing/file-style.js'
import { namesInScope } from '../writing/names-in-scope.js'
import { type TypedRule, typedRule } from './typed-rule.js'

const testedByTypeOf = ['String', 'Number', 'BigInt', 'Symbol', 'Function', 'Object']

/** `Date` for the type of `Date`, and so for each built-in class that can be called without `new`. */
function builtInClassOf(program: ts.Program, type: ts.Type): string | undefined {
  const symbol = type.getSymbol()
  if (!symbol || !isBuiltIn(program, symbol) || type.getCallSignatures().length === 0)
    return undefined
  return /^(\w+)Constructor$/.exec(symbol.name)?.[1]
}

/** Whether a function that is not `async` may return something like `cache[key]`. */
function returnsLookup(checker: ts.TypeChecker, declaration: ts.Declaration): boolean {
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Async) return false
  return resultsOf(declaration).some((result) => isLookup(checker, result))
}

function isAsync(checker: ts.TypeChecker, node: ts.Node): boolean {
  const signatures = checker.getTypeAtLocation(node).getCallSignatures()
  if (signatures.some(({ declaration }) => declaration && returnsLookup(checker, declaration)))
    return false
  const results = signatures.flatMap((signature) => membersOf(checker, signature.getReturnType()))
  return results.length > 0 && results.every((type) => isThenableType(checker, node, type))
}

function replacement(
  file: LintedFile,
  node: TSESTree.Node,
  name: string,
): TSESLint.SuggestionReportDescriptor<'replace'> {
  const style = styleOf(file.source)
  const written = file.source.getText(node)
  const [helper, argument] = testedByTypeOf.includes(name)
    ? ['typeOf', quoted(style, name.toLowerCase())]
    : ['instanceOf', written]
  return {
    messageId: 'replace',
    data: { pattern: `${helper}(${argument})` },
    fix(fixer) {
      const names = namesInScope(file, style, node)
      const key = node.parent?.type === 'Property' && node.parent.shorthand ? `${written}: ` : ''
      return [
        fixer.replaceText(node, `${key}${names.ofExport(helper)}(${argument})`),
        ...names.importFixes(fixer),
      ]
    },
  }
}

export const noMisleadingPattern: TypedRule = typedRule({
  description: 'Disallow a pattern that looks like a test, but that nearly every value fits',
  packages: ['pattern'],
  messages: {
    called:
      '{{name}} is called as a predicate here, so it does not test what kind of value this is.',
    async: 'This function returns a promise, which is truthy, so every value passes it.',
    replace: 'Use {{pattern}}.',
  },
  create(file, report) {
    // A stored pattern may be used many times, and is reported once.
    const seen = new Set<ts.Node>()

    function check(predicate: ts.Node, isPattern: boolean): void {
      if (seen.has(predicate)) return
      seen.add(predicate)
      const { checker, program, services } = file
      const node = services.tsNodeToESTreeNodeMap.get<TSESTree.Node>(predicate)
      const name = isPattern && builtInClassOf(program, checker.getTypeAtLocation(predicate))
      // `Boolean` is a sound pattern: a truthy value fits it.
      if (name && name !== 'Boolean')
        report({
          node,
          messageId: 'called',
          data: { name },
          suggest: [replacement(file, node, name)],
        })
      else if (isAsync(checker, predicate)) report({ node, messageId: 'async' })
    }

    return {
      CallExpression(node) {
        const given = patternsGivenTo(file, node)
        for (const pattern of given?.patterns ?? [])
          for (const predicate of predicatesIn(file.checker, pattern)) check(predicate, true)
        if (given?.test) check(given.test, false)
      },
    }
  },
})
