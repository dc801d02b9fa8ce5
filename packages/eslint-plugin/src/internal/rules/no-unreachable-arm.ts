import type { TSESTree } from '@typescript-eslint/utils'
import { readArm } from '../patterns/read-pattern.js'
import { replacedOneOfs } from '../reachability/replaced-one-ofs.js'
import { lastArmInTheWay, unreachableArms } from '../reachability/unreachable-arms.js'
import { everyValue, type ValueSet } from '../reachability/value-set.js'
import { valuesOfType } from '../reachability/values-of-type.js'
import { type FollowedChain, followChain } from '../recognising/chain.js'
import { type LintedFile, memberName, showsAbsence } from '../recognising/linted-file.js'
import { mayExceedType } from '../types/trust.js'
import type { SourceCode } from '../writing/file-style.js'
import { accessorOf } from '../writing/layout.js'
import { type TypedRule, typedRule } from './typed-rule.js'

/** The text of an arm, with the line that it is on. Comments outside its parentheses stay. */
function rangeOfArm(
  source: SourceCode,
  arm: TSESTree.CallExpression,
  callee: TSESTree.MemberExpression,
): TSESTree.Range {
  const accessor = accessorOf(source, callee)
  const before = source.getTokenBefore(accessor, { includeComments: true })
  const after = source.getTokenAfter(arm, { includeComments: true })
  // Whatever follows on the arm's last line must not end up inside a comment.
  const isFollowed = after?.loc.start.line === arm.loc.end.line
  const keepsLine = !before || (before.type === 'Line' && isFollowed)
  return [keepsLine ? accessor.range[0] : before.range[1], arm.range[1]]
}

/** What the type allows, or every value where the type cannot be trusted. */
function valuesGivenTo({ input, value }: FollowedChain, file: LintedFile): ValueSet[] {
  const { checker } = file
  const isTrusted = showsAbsence(file) && !(value && mayExceedType(checker, value))
  return isTrusted ? valuesOfType({ checker }, input) : everyValue
}

export const noUnreachableArm: TypedRule = typedRule({
  description: 'Disallow an arm that no value can reach',
  packages: ['pattern'],
  messages: {
    unreachable:
      'This arm never runs: the arms up to {{place}} take every value that fits it. Move it higher, or remove it.',
    unreachableByType:
      "Going by the value's type, this arm never runs: the arms up to {{place}} take every value that fits it. Move it higher, or remove it.",
    replaced: 'This oneOf never runs, as a later one has the same tags.',
    remove: 'Remove the arm.',
  },
  create(file, report) {
    // A chain's last arm is visited first, and the others are checked with it.
    const checked = new Set<TSESTree.Node>()
    return {
      ObjectExpression(table) {
        for (const node of replacedOneOfs(file, table)) report({ node, messageId: 'replaced' })
      },

      CallExpression(node) {
        if (memberName(node.callee) !== 'on' || checked.has(node)) return
        const { checker, program, services, source } = file
        const chain = followChain(checker, services.esTreeNodeToTSNodeMap.get(node))
        if (!chain) return
        const patterns = [...chain.storedArms, ...chain.arms].map((arm) => readArm(program, arm))
        const values = valuesGivenTo(chain, file)
        const unreachable = unreachableArms(values, patterns).slice(chain.storedArms.length)

        for (const [at, call] of chain.arms.entries()) {
          const found = services.tsNodeToESTreeNodeMap.get<TSESTree.Node>(call)
          const arm = found.type === 'ChainExpression' ? found.expression : found
          checked.add(arm)
          if (
            !unreachable[at] ||
            arm.type !== 'CallExpression' ||
            arm.callee.type !== 'MemberExpression'
          )
            continue
          const range = rangeOfArm(source, arm, arm.callee)
          const upToArm = patterns.slice(0, chain.storedArms.length + at + 1)
          const blocking = chain.arms[lastArmInTheWay(values, upToArm) - chain.storedArms.length]
          const name =
            blocking?.arguments[0] && services.tsNodeToESTreeNodeMap.get(blocking.arguments[0])
          report({
            node: arm.arguments[0] ?? arm,
            messageId: unreachableArms(everyValue, upToArm).at(-1)
              ? 'unreachable'
              : 'unreachableByType',
            data: { place: name ? `line ${name.loc.start.line}` : 'the end of the stored chain' },
            suggest: [{ messageId: 'remove', fix: (fixer) => fixer.removeRange(range) }],
          })
        }
      },
    }
  },
})
