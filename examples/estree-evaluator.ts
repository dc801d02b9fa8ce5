// A calculator over acorn's ESTree output. The union is acorn's own, used as it is.
import { oneOf, when } from '@unions/helpers'
import { type AnyNode, parseExpressionAt } from 'acorn'

const variables = new Map([
  ['width', 6],
  ['height', 7],
])

function refuse(what: string, node: AnyNode): never {
  throw new SyntaxError(`${what} at column ${node.start + 1}`)
}

const evaluate = (node: AnyNode): number =>
  when(node, {
    Literal: ({ value }) => (typeof value === 'number' ? value : refuse('not a number', node)),
    Identifier: ({ name }) => variables.get(name) ?? refuse(`unknown name ${name}`, node),
    ConditionalExpression: ({ test, consequent, alternate }) =>
      evaluate(evaluate(test) ? consequent : alternate),
    // Any key that holds a tag can tell a union apart, here `operator`.
    UnaryExpression: (unary) =>
      when(unary, 'operator', {
        '-': ({ argument }) => -evaluate(argument),
        _: ({ operator }) => refuse(`unsupported ${operator}`, node),
      }),
    ...oneOf(node, ['BinaryExpression', 'LogicalExpression'], (pair) =>
      when(pair, 'operator', {
        '+': ({ left, right }) => evaluate(left) + evaluate(right),
        '-': ({ left, right }) => evaluate(left) - evaluate(right),
        '*': ({ left, right }) => evaluate(left) * evaluate(right),
        '/': ({ left, right }) => evaluate(left) / evaluate(right),
        '>': ({ left, right }) => Number(evaluate(left) > evaluate(right)),
        '||': ({ left, right }) => evaluate(left) || evaluate(right),
        _: ({ operator }) => refuse(`unsupported ${operator}`, node),
      }),
    ),
    _: ({ type }) => refuse(`unsupported ${type}`, node),
  })

for (const source of [
  'width * height',
  'width > 9 ? 1 : -(2 + 3)',
  '0 || height / 2',
  '1 + depth',
  '2 * alert(1)',
]) {
  try {
    console.log(`${source} = ${evaluate(parseExpressionAt(source, 0, { ecmaVersion: 2022 }))}`)
  } catch (error) {
    console.log(`${source}: ${error}`)
  }
}
