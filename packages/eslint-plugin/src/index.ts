import './internal/check-typescript.js'
import type { Linter, Rule } from 'eslint'
import { name, version } from '../package.json'
import { noExcessProperty } from './internal/rules/no-excess-property.js'
import { noMissingCase } from './internal/rules/no-missing-case.js'
import { noUnfinishedChain } from './internal/rules/no-unfinished-chain.js'
import { noUnreachableArm } from './internal/rules/no-unreachable-arm.js'

interface LintPlugin {
  meta: { name: string; version: string; namespace: string }
  rules: Record<
    'no-excess-property' | 'no-missing-case' | 'no-unfinished-chain' | 'no-unreachable-arm',
    Rule.RuleModule
  >
  /** Each makes every rule an error. */
  configs: { recommended: Linter.Config; strict: Linter.Config }
}

function configFor(configName: string, rules: object): Linter.Config {
  return {
    name: `@unions/${configName}`,
    rules: Object.fromEntries(Object.keys(rules).map((rule) => [`@unions/${rule}`, 'error'])),
  }
}

function createPlugin(): LintPlugin {
  const rules = {
    'no-excess-property': noExcessProperty,
    'no-missing-case': noMissingCase,
    'no-unfinished-chain': noUnfinishedChain,
    'no-unreachable-arm': noUnreachableArm,
  }
  const recommended = configFor('recommended', rules)
  const strict = configFor('strict', rules)
  const plugin = {
    meta: { name, version, namespace: '@unions' },
    // ESLint's type for a rule, which `defineConfig` asks for, does not know TypeScript's syntax.
    rules: rules as unknown as LintPlugin['rules'],
    configs: { recommended, strict },
  }
  recommended.plugins = { '@unions': plugin }
  strict.plugins = { '@unions': plugin }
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
