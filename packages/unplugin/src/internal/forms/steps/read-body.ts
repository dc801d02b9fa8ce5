// Reads the body of `steps`: finds each `yield* need(…)`, and refuses any other use of `need` or `yield`.
import type { Function as FunctionSyntax, Node, ReturnStatement } from 'oxc-parser'
import { isReferenceIdentifier } from 'oxc-walker'
import { contains } from '../../rewriting/code.js'
import type { Scope } from '../../rewriting/scope.js'
import { argumentsOf, leave, literalOf, walk, withoutTypes } from '../../rewriting/syntax.js'
import type { IsSteady } from './order.js'

/** One `yield* need(variant, tags)`. */
export interface StepSyntax {
  node: Node
  variant: Node
  /** Each is a literal. Without them, the tag is `ok`. */
  tags: Node[] | undefined
  /** The nodes from the body down to this one. */
  path: Node[]
}

export interface BodySyntax {
  /** The name of the parameter. */
  need: string
  steps: StepSyntax[]
  /** The returns that are followed by a `catch`, a `finally`, a disposal or an iterator's `return`. */
  guardedReturns: Set<ReturnStatement>
  steadyDuring(step: Node): IsSteady
}

function tagsOf(given: Node | undefined): Node[] | undefined {
  const tags = given?.type === 'ArrayExpression' ? given.elements : given && [given]
  return tags?.map((tag) => {
    const node = tag && withoutTypes(tag)
    return node && literalOf(node) ? node : leave('a tag is not a literal')
  })
}

/** Whether code here runs at another time than the statement around it. */
const isCallable = ({ type }: Node): boolean => /Function|^(ClassBody|TSModuleBlock)$/.test(type)

export function readBody(body: FunctionSyntax, scope: Scope): BodySyntax {
  const [parameter, ...others] = body.params.filter(
    (each) => !('name' in each) || each.name !== 'this',
  )
  if (others.length > 0 || (parameter && parameter.type !== 'Identifier'))
    leave('the body has other parameters than need')
  const isNeed = (node: Node): boolean => {
    const declaration =
      node.type === 'Identifier' && node.name === parameter?.name && scope.declarationOf(node)
    return !!declaration && declaration.type === 'FunctionParam' && declaration.fnNode === body
  }

  const steps: StepSyntax[] = []
  const callees = new Set<Node>()
  const callables: Node[] = []
  const returns: [node: ReturnStatement, hasCleanup: boolean][] = []
  let disposes = false
  walk(body.body as Node, (node, around) => {
    const isOwn = (): boolean => !around.some((each) => /Function/.test(each.type))
    if (isCallable(node)) callables.push(node)
    if (node.type === 'VariableDeclaration' && node.kind.endsWith('using')) disposes = true
    if (node.type === 'ReturnStatement' && isOwn())
      returns.push([node, around.some(({ type }) => /^(Try|ForOf)Statement$/.test(type))])
    if (node.type === 'YieldExpression' && isOwn()) {
      const call = node.delegate && node.argument ? withoutTypes(node.argument) : undefined
      if (call?.type !== 'CallExpression' || !isNeed(call.callee))
        leave('it has a yield other than yield* need(…)')
      const [variant, tags] = argumentsOf(call, 1, 2) as [Node, Node?]
      callees.add(call.callee)
      steps.push({ node, variant, tags: tagsOf(tags), path: [...around, node] })
    }
    if (node.type !== 'Identifier' || !isReferenceIdentifier(node, around.at(-1) ?? null)) return
    if (isNeed(node) && !callees.has(node))
      leave('need is used without yield*, or in another function')
    const isOwnArguments =
      node.name === 'arguments' && !around.some(({ type }) => /^Function/.test(type))
    if (isOwnArguments || node.name === 'eval' || node.name === body.id?.name)
      leave(`the body uses ${node.name}`)
  })

  return {
    need: parameter?.name ?? '',
    steps,
    guardedReturns: new Set(
      returns.filter(([, hasCleanup]) => hasCleanup || disposes).map(([node]) => node),
    ),
    steadyDuring: (step) => (name) => {
      const declaration = scope.declarationOf(name)
      if (!declaration || !contains(body, declaration.node)) return scope.isConstant(name)
      return scope
        .assignmentsTo(name)
        .every((each) => ![step, ...callables].some((range) => contains(range, each)))
    },
  }
}
