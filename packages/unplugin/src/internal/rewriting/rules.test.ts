// Other tools read the output after us, so it must leave the user's code as it was written.
import fc from 'fast-check'
import { parseSync } from 'oxc-parser'
import { expect, test } from 'vitest'
import { chain, imports, programWith, tableCall } from '../../../../../tests/plugin/programs.js'
import { fromRoot } from '../../../../../tests/support/paths.js'
import { locator } from './places.js'
import { rewrite } from './rewrite.js'
import { isFunction, walk } from './syntax.js'

/** A module's comments and nodes, each with its line and text, and a node with those around it. */
function read(code) {
  const { program, comments, errors } = parseSync('a.js', code, { preserveParens: false })
  expect(errors).toEqual([])
  const locate = locator(code)
  const placed = (node) => ({
    ...node,
    line: locate(node.start)[0],
    lastLine: locate(node.end)[0],
    text: code.slice(node.start, node.end),
  })
  const nodes = []
  walk(program, (node, around) => nodes.push({ ...placed(node), around: [...around] }))
  return { nodes, comments: comments.map(placed), lines: code.split('\n').length }
}

const isOurs = ({ name }) => !!name?.startsWith('_unions')
const isOurFunction = (node) => isFunction(node) && node.params.some(isOurs)
const isQuoted = (node) => typeof node?.value === 'string'

const linesOf = ({ nodes, comments, lines }) => ({
  lines,
  comments: comments.map(({ line, text }) => [line, text]),
  names: nodes
    .filter(({ name }) => /^(log|named|absent|spoil|shape|date|schema|Kind|arguments)$/.test(name))
    .map(({ line, name }) => [line, name]),
})

/** Ours has no parameter only where it makes a matcher, which is another of ours. */
const handlersOf = ({ nodes }) =>
  nodes
    .filter((node) => isFunction(node) && !isOurFunction(node) && !isOurFunction(node.body))
    .map(({ line, lastLine, type, async, params, start, text }) => {
      const parameters = params.map((each) => text.slice(each.start - start, each.end - start))
      return [line, lastLine, type, async, parameters]
    })

/** Variables, functions and classes, apart from those of our names that are in our functions. */
const declarationsOf = ({ nodes }) =>
  nodes
    .filter(({ type }) => /^(VariableDeclarator|FunctionDeclaration|ClassDeclaration)$/.test(type))
    .filter(({ id, around }) => !isOurs(id) || !isOurFunction(around.findLast(isFunction) ?? {}))
    .map(({ id }) => id.name)

/** Functions of ours that are neither in a call nor held by a variable of ours. Matchers are in arrays. */
const bareFunctionsOf = ({ nodes }) =>
  nodes
    .filter(isOurFunction)
    .filter(({ around }) => {
      const [outer, parent] = around.slice(-2)
      const isInCall = parent.type === 'CallExpression' || outer.callee === parent
      return !isInCall && !isOurs(parent.id ?? {})
    })
    .map(({ text }) => text)

const stringsOf = ({ nodes }) => nodes.filter(isQuoted).map(({ value }) => value)

const quotedKeysOf = ({ nodes }) =>
  nodes
    .map(({ property, key, operator, left }) => property ?? key ?? (operator === 'in' && left))
    .filter(isQuoted)
    .map(({ value }) => value)

test.each([
  ['tables', tableCall],
  ['chains', chain],
])('in generated %s, lines, handlers, declarations and keys stay as they were', (_, call) => {
  const property = fc.property(programWith(call), (program) => {
    const source = `${imports}\n${program}`
    const { output, left } = rewrite(source, fromRoot('program.js'))
    expect(left).toEqual([])
    const [before, after] = [read(source), read(output.code)]

    expect(linesOf(after), 'every line keeps its number').toEqual(linesOf(before))
    expect(handlersOf(after), 'a handler stays a function').toEqual(handlersOf(before))
    expect(declarationsOf(after), 'only imports are declared').toEqual(declarationsOf(before))
    expect(bareFunctionsOf(after), 'a call stays a call').toEqual([])
    expect(stringsOf(before), 'no key gains quotes').toEqual(
      expect.arrayContaining(quotedKeysOf(after)),
    )
  })
  fc.assert(property, { numRuns: 500 })
})
