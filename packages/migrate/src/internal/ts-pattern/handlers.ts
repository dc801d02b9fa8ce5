// ts-pattern gives a handler what was selected, and then the whole value. Ours gets only the whole.
import type {
  ArrowFunction,
  Expression,
  FunctionExpression,
  ParameterDeclaration,
  Signature,
} from 'typescript'
import { Obstacle } from '../candidate.js'
import type { Rewrite } from '../editing/rewrite.js'
import { placeOf, quoted } from '../output/place.js'
import { ts } from '../project/typescript.js'
import { findAll, isHarmless, scopedNamesIn, unusedName, unwrap } from '../syntax/nodes.js'
import { isUnknown } from '../syntax/types.js'
import type { Selected } from './patterns/reading.js'
import { destructuring, type PathBinding, selectedFrom, typeAround } from './selections.js'

type InlineHandler = ArrowFunction | FunctionExpression

export function isInline(handler: Expression): handler is InlineHandler {
  return ts.isArrowFunction(handler) || ts.isFunctionExpression(handler)
}

export function adaptHandler(given: Expression, selections: Selected[], rewrite: Rewrite): void {
  const handler = unwrap(given)
  if (isInline(handler)) adaptInline(handler, selections, rewrite)
  else adaptNamed(given, selections, rewrite)
}

function adaptNamed(handler: Expression, selections: Selected[], rewrite: Rewrite): void {
  const { checker, style } = rewrite.draft
  const type = checker.getTypeAtLocation(handler)
  const counts = type.getCallSignatures().map(({ parameters, declaration }) => {
    return declaration && ts.hasRestParameter(declaration) ? 2 : parameters.length
  })
  const taken = isUnknown(type) ? 2 : Math.max(0, ...counts)
  if (taken === 0 || (taken === 1 && selections.length === 0)) return
  if (!isHarmless(handler))
    throw new Obstacle(
      `The handler ${quoted(handler)} needs other arguments than it would get. Put it in a const first.`,
    )

  const usesThis = ({ declaration }: Signature): boolean =>
    declaration !== undefined &&
    !ts.isArrowFunction(declaration) &&
    findAll(declaration, ({ kind }) => kind === ts.SyntaxKind.ThisKeyword).length > 0
  if (!ts.isIdentifier(unwrap(handler)) && type.getCallSignatures().some(usesThis))
    throw new Obstacle(
      `The handler ${quoted(handler)} uses \`this\`, which ts-pattern does not give it. Call it from an arrow function.`,
    )

  const whole = unusedName('matched', handler.parent)
  const given = [selectedFrom(whole, selections, rewrite), whole].slice(0, taken).join(', ')
  const isBare = unwrap(handler) === handler
  const opening = `${style.parameter(whole)} => ${isBare ? '' : '('}`
  rewrite.wrap(handler.getStart(), handler.end, opening, `${isBare ? '' : ')'}(${given})`)
}

function adaptInline(handler: InlineHandler, selections: Selected[], rewrite: Rewrite): void {
  const names = scopedNamesIn(handler.body).map(({ text }) => text)
  const readsAll =
    handler.parameters.some((each) => each.dotDotDotToken || each.name.getText() === 'this') ||
    (ts.isFunctionExpression(handler) && names.includes('arguments'))
  if (readsAll)
    throw new Obstacle(
      `The handler at ${placeOf(handler)} has a rest parameter, or uses \`this\` or \`arguments\`. Write it as an arrow function with plain parameters.`,
    )

  const [first, second] = handler.parameters
  const isUsed = ({ name }: ParameterDeclaration): boolean =>
    scopedNamesIn(name).some(({ text }) => names.includes(text))
  if (!first) return
  if (second && isUsed(second)) {
    if (isUsed(first)) takeAsDefaults(handler, selections, rewrite)
    else rewrite.replaceCode(first.getStart(), second.getStart(), '')
    return
  }

  const parameter = selections.length > 0 ? destructured(first, selections) : first.getText()
  if (parameter === undefined) takeAsDefaults(handler, selections, rewrite)
  else if (second || parameter !== first.getText()) replaceParameters(handler, parameter, rewrite)
}

/** The first parameter, as part of one that destructures the whole value. */
function destructured(parameter: ParameterDeclaration, selections: Selected[]): string | undefined {
  const { name, initializer, type } = parameter
  const unnamed = selections.find((each) => each.name === undefined)
  if (unnamed?.path.length === 0) return parameter.getText()
  if (unnamed) {
    const binding = destructuring([{ text: withDefault(name, initializer), path: unnamed.path }])
    if (!binding || !type) return binding
    const annotation = typeAround(type.getText(), unnamed.path)
    return annotation && `${binding}: ${annotation}`
  }
  if (type || !ts.isObjectBindingPattern(name) || name.elements.length === 0) return undefined

  const bindings: PathBinding[] = []
  for (const element of name.elements) {
    const key = element.propertyName ?? element.name
    const selection = selections.find((each) => 'text' in key && each.name === key.text)
    if (!selection || element.dotDotDotToken) return undefined
    bindings.push({ text: withDefault(element.name, element.initializer), path: selection.path })
  }
  return destructuring(bindings)
}

function withDefault(name: ParameterDeclaration['name'], initializer?: Expression): string {
  return name.getText() + (initializer ? ` = ${initializer.getText()}` : '')
}

/** Where destructuring cannot do it: `(order, id = order.id) => …`. */
function takeAsDefaults(handler: InlineHandler, selections: Selected[], rewrite: Rewrite): void {
  if (handler.parameters.some(({ initializer }) => initializer))
    throw new Obstacle(
      `The handler at ${placeOf(handler)} has a default value for a parameter. Move that into its body.`,
    )
  const [first, second] = handler.parameters
  const isNamed = second && ts.isIdentifier(second.name)
  const whole = isNamed ? second.name.getText() : unusedName('matched', handler)
  const parameters = [
    isNamed ? second.getText() : whole,
    `${first?.getText()} = ${selectedFrom(whole, selections, rewrite)}`,
    ...(second && !isNamed ? [`${second.getText()} = ${whole}`] : []),
  ]
  replaceParameters(handler, parameters.join(', '), rewrite)
}

function replaceParameters(handler: InlineHandler, text: string, rewrite: Rewrite): void {
  const first = handler.parameters[0] as ParameterDeclaration
  const last = handler.parameters.at(-1) as ParameterDeclaration
  const hasBrackets =
    rewrite.draft.file.text[handler.parameters.pos - 1] === '(' && first.pos > handler.pos
  rewrite.replaceCode(first.getStart(), last.end, hasBrackets ? text : `(${text})`)
}
