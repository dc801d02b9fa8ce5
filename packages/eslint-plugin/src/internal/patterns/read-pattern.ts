// Turns the source of a pattern into a tree. Whatever is not sure becomes `uncertain`.
import { isDeepStrictEqual } from 'node:util'
import { isTupleTypeReference } from 'ts-api-utils'
import ts from 'typescript'
import { ourFunctionCalledBy, ourNameFor } from '../recognising/our-exports.js'
import { classNamedBy, lineageOf } from '../types/classes.js'
import { membersOf, nameOfProperty, onlyValueOf, propertyNameIn } from '../types/members.js'
import { initializerOf, isBuiltIn, symbolOf, unwrapped } from '../types/symbols.js'
import { anything, type PatternTree } from './pattern-tree.js'

const uncertain: PatternTree = { kind: 'uncertain' }
const literal = (value: unknown): PatternTree => ({ kind: 'literal', value })

const someOf = (pattern: PatternTree): PatternTree => ({ kind: 'someOf', pattern })

function isAsConst(node: ts.Expression): boolean {
  if (ts.isSatisfiesExpression(node) || ts.isParenthesizedExpression(node))
    return isAsConst(node.expression)
  return ts.isAssertionExpression(node) && ts.isConstTypeReference(node.type)
}

/** Reads the pattern of a call of `.on`, together with its test if it has one. */
export function readArm(program: ts.Program, { arguments: args }: ts.CallExpression): PatternTree {
  if (!args[0] || args.some(ts.isSpreadElement)) return uncertain
  const pattern = readPattern(program, args[0], [])
  // An arm that has no handler yet is being typed, and may still get a test.
  return args.length === 2 ? pattern : someOf(pattern)
}

/** `followed` has the constants that are being read, in case one refers to itself. */
function readPattern(program: ts.Program, source: ts.Expression, followed: ts.Node[]): PatternTree {
  const checker = program.getTypeChecker()
  const read = (part: ts.Expression): PatternTree => readPattern(program, part, followed)

  function readObject({ properties }: ts.ObjectLiteralExpression): PatternTree {
    const fields = new Map<string, PatternTree>()
    let hasOtherFields = false
    for (const property of properties) {
      const key = property.name && nameOfProperty(checker, property.name)
      if (key === undefined || key === '__proto__') {
        // A spread or a computed key may replace any field before it.
        fields.clear()
        hasOtherFields = true
      } else if (ts.isPropertyAssignment(property)) fields.set(key, read(property.initializer))
      else
        fields.set(
          key,
          ts.isShorthandPropertyAssignment(property) ? read(property.name) : uncertain,
        )
    }
    const pattern: PatternTree = { kind: 'object', fields: [...fields] }
    return hasOtherFields ? someOf(pattern) : pattern
  }

  function readArray({ elements }: ts.ArrayLiteralExpression): PatternTree {
    if (elements.some(ts.isOmittedExpression)) return uncertain
    const [spread, another] = elements.filter(ts.isSpreadElement)
    if (!spread) return { kind: 'array', first: elements.map(read), last: [] }
    const call = unwrapped(spread.expression)
    const isArrayOf =
      ts.isCallExpression(call) && ourFunctionCalledBy(checker, call) === 'pattern.arrayOf'
    if (another || !isArrayOf || !call.arguments[0]) return uncertain
    const at = elements.indexOf(spread)
    return {
      kind: 'array',
      first: elements.slice(0, at).map(read),
      rest: read(call.arguments[0]),
      last: elements.slice(at + 1).map(read),
    }
  }

  /** One argument of `anyOf` or `allOf`, which may be a spread of several. */
  function readArgument(argument: ts.Expression): PatternTree[] {
    if (!ts.isSpreadElement(argument)) return [read(argument)]
    const list = checker.getTypeAtLocation(unwrapped(argument.expression))
    return isTupleTypeReference(list) && !(list.target.combinedFlags & ~ts.ElementFlags.Required)
      ? checker.getTypeArguments(list).map((type) => readTypes(type))
      : [uncertain]
  }

  function readHelper(call: ts.CallExpression): PatternTree | undefined {
    const [argument] = call.arguments
    const name = ourFunctionCalledBy(checker, call)
    if (name === 'pattern.anyOf' || name === 'pattern.allOf')
      return {
        kind: name === 'pattern.anyOf' ? 'anyOf' : 'allOf',
        patterns: call.arguments.flatMap(readArgument),
      }
    if (!argument || ts.isSpreadElement(argument)) return undefined
    switch (name) {
      case 'pattern.not':
        return { kind: 'not', pattern: read(argument) }
      case 'pattern.arrayOf':
        return { kind: 'array', first: [], rest: read(argument), last: [] }
      case 'pattern.typeOf': {
        const typeName = propertyNameIn(checker, unwrapped(argument))
        return typeName === undefined ? uncertain : { kind: 'typeOf', name: typeName }
      }
      case 'pattern.startsWith': {
        const prefix = read(argument)
        return prefix.kind === 'literal' && typeof prefix.value === 'string'
          ? { kind: 'startsWith', prefix: prefix.value }
          : someOf({ kind: 'typeOf', name: 'string' })
      }
      case 'pattern.instanceOf': {
        const symbol = classNamedBy(checker, argument)
        const lineage = symbol ? lineageOf(program, symbol) : []
        return lineage.length > 0 ? { kind: 'instanceOf', lineage } : uncertain
      }
      default:
        return undefined
    }
  }

  function readName(node: ts.Expression): PatternTree | undefined {
    const symbol = symbolOf(checker, node)
    if (!symbol) return undefined
    if (symbol.name === 'NaN' && isBuiltIn(program, symbol)) return literal(Number.NaN)
    const name = ourNameFor(symbol)
    if (name === 'pattern.anything') return anything
    if (name === 'pattern.nullish')
      return { kind: 'anyOf', patterns: [literal(null), literal(undefined)] }

    const stored = initializerOf(checker, node)
    if (!stored || followed.includes(stored)) return undefined
    const held = unwrapped(stored)
    const mayChange =
      (ts.isObjectLiteralExpression(held) || ts.isArrayLiteralExpression(held)) &&
      !isAsConst(stored)
    return mayChange ? undefined : readPattern(program, stored, [...followed, stored])
  }

  /** An object's type does not tell which pattern it is, as the object may have further keys. */
  function readTypes(...types: ts.Type[]): PatternTree {
    const members = new Set(types.flatMap((type) => membersOf(checker, type)))
    const values = [...members].map((member) => onlyValueOf(checker, member))
    const patterns = values.flatMap((each) => (each ? literal(each.value) : []))
    const [first] = patterns
    if (!first || patterns.length < values.length) return uncertain
    return patterns.every((each) => isDeepStrictEqual(each, first))
      ? first
      : someOf({ kind: 'anyOf', patterns })
  }

  // A cast is dropped, as it may hide a value that the types do not know.
  const node = unwrapped(source)
  if (ts.isObjectLiteralExpression(node)) return readObject(node)
  if (ts.isArrayLiteralExpression(node)) return readArray(node)
  if (ts.isFunctionLike(node)) return uncertain
  const known = ts.isCallExpression(node) ? readHelper(node) : readName(node)
  if (known) return known
  // The compiler keeps a variable narrowed across a call that assigns it, so its own type counts too.
  const symbol = symbolOf(checker, node)
  return readTypes(
    checker.getTypeAtLocation(node),
    ...(symbol ? [checker.getTypeOfSymbol(symbol)] : []),
  )
}
