// Other tools read the output after us, so it must leave the user's code as it was written.
import fc from 'fast-check'
import { parseSync } from 'oxc-parser'
import { expect, test } from 'vitest'
import {
  chain,
  fitsCall,
  imports,
  programWith,
  tableCall,
  unexpected,
} from '../../../../../tests/plugin/programs.js'
import { fromRoot } from '../../../../../tests/support/paths.js'
import { locator } from './places.js'
import { rewrite } from './rewrite.js'
import { isFunction, walk } from './syntax.js'

const isOurs = (node) => !!node?.name?.startsWith('_unions')

/** A function of ours has a parameter of ours, starts with a variable of ours, or is all that one of ours returns. */
const isGenerated = (node, parent) =>
  isFunction(node) &&
  (node.params.some(isOurs) ||
    isOurs(node.body.body?.[0]?.declarations?.[0].id) ||
    parent.isGenerated === true)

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
  walk(program, (node, around) => {
    node.isGenerated = isGenerated(node, around.at(-1))
    nodes.push({ ...placed(node), around: [...around] })
  })
  return { nodes, comments: comments.map(placed), lines: code.split('\n').length }
}

const isOurFunction = (node) => node.isGenerated === true
const isQuoted = (node) => typeof node?.value === 'string'

const linesOf = ({ comments, lines }) => ({
  lines,
  comments: comments.map(({ line, text }) => [line, text]),
})

/** The output may repeat a name. A dotted one in a table is not among these, as it moves. */
const namesOf = ({ nodes }) =>
  nodes
    .filter(({ name }) => /^(log|named|absent|spoil|shape|date|schema|arguments)$/.test(name))
    .map(({ line, name }) => [line, name])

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

/** Functions of ours that are in no call. Matchers are in arrays. */
const bareFunctionsOf = ({ nodes }) =>
  nodes
    .filter(isOurFunction)
    .filter(({ around }) => {
      const outside = around.findLast((node) => !isFunction(node))
      return outside.type !== 'CallExpression'
    })
    .map(({ text }) => text)

const stringsOf = ({ nodes }) => nodes.filter(isQuoted).map(({ value }) => value)

/** The names in a table do become strings, and the output has them as computed keys. */
const quotedKeysOf = ({ nodes }) =>
  nodes
    .map(
      ({ property, key, computed, operator, left }) =>
        property ?? (operator === 'in' ? left : !computed && key),
    )
    .filter(isQuoted)
    .map(({ value }) => value)

test.each([
  ['tables', tableCall],
  ['chains', chain],
  ['calls of fits', fitsCall],
])('in generated %s, lines, handlers, declarations and keys stay as they were', (_, call) => {
  const property = fc.property(programWith(call), (program) => {
    const source = `${imports}\n${program}`
    const { output, left } = rewrite(source, fromRoot('program.js'))
    expect(unexpected(left)).toEqual([])
    fc.pre(output !== undefined)
    const [before, after] = [read(source), read(output.code)]

    expect(linesOf(after), 'every line keeps its number').toEqual(linesOf(before))
    expect(namesOf(after), 'every name keeps its line').toEqual(
      expect.arrayContaining(namesOf(before)),
    )
    expect(handlersOf(after), 'a handler stays a function').toEqual(handlersOf(before))
    expect(declarationsOf(after), 'only imports are declared').toEqual(declarationsOf(before))
    expect(bareFunctionsOf(after), 'a call stays a call').toEqual([])
    expect(stringsOf(before), 'no key gains quotes').toEqual(
      expect.arrayContaining(quotedKeysOf(after)),
    )
  })
  fc.assert(property, { numRuns: 500 })
})
