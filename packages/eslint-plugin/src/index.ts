import './internal/check-typescript.js'
import type { Linter, Rule } from 'eslint'
import { name, version } from '../package.json'
import { noExcessProperty } from './internal/rules/no-excess-property.js'
import { noIgnoredFailure } from './internal/rules/no-ignored-failure.js'
import { noMissingCase } from './internal/rules/no-missing-case.js'
import { noUnfinishedChain } from './internal/rules/no-unfinished-chain.js'
import { noUnreachableArm } from './internal/rules/no-unreachable-arm.js'

interface LintPlugin {
  meta: { name: string; version: string; namespace: string }
  rules: Record<
    | 'no-excess-property'
    | 'no-ignored-failure'
    | 'no-missing-case'
    | 'no-unfinished-chain'
    | 'no-unreachable-arm',
    Rule.RuleModule
  >
  /** Each makes every rule an error, but `no-ignored-failure` is a warning in `recommended`. */
  configs: { recommended: Linter.Config; strict: Linter.Config }
}

function createPlugin(): LintPlugin {
  const rules = {
    'no-excess-property': noExcessProperty,
    'no-ignored-failure': noIgnoredFailure,
    'no-missing-case': noMissingCase,
    'no-unfinished-chain': noUnfinishedChain,
    'no-unreachable-arm': noUnreachableArm,
  }
  // ESLint's type for a rule, which `defineConfig` asks for, does not know TypeScript's syntax.
  const plugin = { meta: { name, version, namespace: '@unions' }, rules } as unknown as LintPlugin
  const errors = Object.fromEntries(Object.keys(rules).map((rule) => [`@unions/${rule}`, 'error']))
  const config = (title: string, ignoredFailure: 'warn' | 'error'): Linter.Config => ({
    name: `@unions/${title}`,
    plugins: { '@unions': plugin },
    rules: { ...errors, '@unions/no-ignored-failure': ignoredFailure },
  })
  plugin.configs = { recommended: config('recommended', 'warn'), strict: config('strict', 'error') }
  return plugin
}

/**
 * The plugin, for ESLint's flat config. Its rules need type information.
 *
 * @example
 * ```ts
 * import unions from '@unions/eslint-plugin'
 * import tseslint from 'typescript-eslint'
 *
 * export default [
 *   ...tseslint.configs.recommendedTypeChecked,
 *   unions.configs.recommended,
 *   { languageOptions: { parserOptions: { projectService: true } } },
 * ]
 * ```
 */
const unions: LintPlugin = createPlugin()
export default unions
