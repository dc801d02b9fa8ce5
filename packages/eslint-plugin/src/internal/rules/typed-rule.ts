import { ESLintUtils, type TSESLint } from '@typescript-eslint/utils'
import { importsFrom, type LintedFile } from '../recognising/linted-file.js'
import { styleOf } from '../writing/file-style.js'

export type TypedRule = TSESLint.RuleModule<string, [], { requiresTypeChecking: true }>

interface RuleDefinition<MessageId extends string> {
  description: string
  /** The packages whose use it checks, such as `'pattern'`. */
  packages: string[]
  messages: Record<MessageId, string>
  create(
    file: LintedFile,
    report: (problem: TSESLint.ReportDescriptor<MessageId>) => void,
  ): TSESLint.RuleListener
}

const needsTypes =
  "This rule needs type information. Use typescript-eslint's parser, and set languageOptions.parserOptions.projectService to true: https://typescript-eslint.io/getting-started/typed-linting"

const underOxlint =
  'This rule needs type information, and oxlint gives a plugin none. Run the rule with ESLint and typescript-eslint.'

/**
 * A rule that needs type information. Where there is none, it says so in a file that imports one of
 * its packages. To throw, as is usual, would end the whole run over a script that has no use for it.
 */
export function typedRule<MessageId extends string>({
  description,
  packages,
  messages,
  create,
}: RuleDefinition<MessageId>): TypedRule {
  return {
    meta: {
      type: 'problem',
      docs: { description, requiresTypeChecking: true },
      hasSuggestions: true,
      schema: [],
      messages: { ...messages, needsTypes, underOxlint },
    },
    defaultOptions: [],
    create(context) {
      const source = context.sourceCode
      // Under another language, such as JSON or Markdown, the tree is no program.
      if (source.ast.type !== 'Program') return {}
      if (!source.parserServices?.program) {
        const [node] = importsFrom(source, packages)
        const { parser } = context.languageOptions
        const isOxlint = parser && 'name' in parser && parser.name === 'oxlint'
        const messageId = isOxlint ? 'underOxlint' : 'needsTypes'
        return node ? { Program: () => context.report({ node, messageId }) } : {}
      }
      const services = ESLintUtils.getParserServices(context)
      const { program } = services
      const file = {
        source,
        style: styleOf(source),
        services,
        program,
        checker: program.getTypeChecker(),
      }
      return create(file, (problem) => context.report(problem))
    },
  }
}
