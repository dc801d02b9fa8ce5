// ts-pattern gives a handler what was selected, and then the whole value. Ours gets only the whole.
import type {
  Expression,
  FunctionLikeDeclaration,
  ParameterDeclaration,
  Signature,
} from 'typescript'
import { Obstacle } from '../candidate.js'
import type { Rewrite } from '../editing/rewrite.js'
import { placeOf, quoted } from '../output/place.js'
import { ts } from '../project/typescript.js'
import {
  type InlineFunction,
  isInline,
  scopedNamesIn,
  unusedName,
  unwrap,
} from '../syntax/nodes.js'
import { definitionOf, isFixedName } from '../syntax/symbols.js'
import { isUnknown } from '../syntax/types.js'
import type { Selected } from './patterns/reading.js'
import { destructuring, type PathBinding, selectedFrom } from './selections.js'

export function adaptHandler(given: Expression, selections: Selected[], rewrite: Rewrite): void {
  const handler = unwrap(given)
  if (isInline(handler)) adaptInline(handler, selections, rewrite)
  else adaptNamed(given, selections, rewrite)
}

function adaptNamed(handler: Expression, selections: Selected[], rewrite: Rewrite): void {
  const { checker } = rewrite.draft
  const definition = definitionOf(handler, checker)
  // Whatever its type says, a function that cannot be seen may read both arguments.
  const taken = !definition || readsAll(definition) ? 2 : Math.min(2, definition.parameters.length)
  if (taken === 0 || (taken === 1 && selections.length === 0)) return

  const type = checker.getTypeAtLocation(handler)
  const acceptsThem = ({ parameters, declaration }: Signature): boolean =>
    parameters.length >= taken || (declaration !== undefined && ts.hasRestParameter(declaration))
  if (!isUnknown(type) && !type.getCallSignatures().some(acceptsThem))
    throw new Obstacle(
      `ts-pattern gives ${quoted(handler)} a second argument, which its type does not take and its code may read. Call it from an arrow function.`,
    )
  // The new arrow function reads the handler later, and would give a property a `this`.
  if (!isFixedName(handler, checker))
    throw new Obstacle(
      `The handler ${quoted(handler)} needs other arguments than it would get. Put it in a const first.`,
    )

  const whole = unusedName('matched', handler.parent)
  const given = [selectedFrom(whole, selections, rewrite), whole].slice(0, taken).join(', ')
  const isBare = unwrap(handler) === handler
  const opening = `(${whole}) => ${isBare ? '' : '('}`
  rewrite.wrap(handler.getStart(), handler.end, opening, `${isBare ? '' : ')'}(${given})`)
}

/** Whether a function's arguments are not simply its parameters, in order. */
function readsAll(handler: FunctionLikeDeclaration): boolean {
  return (
    handler.parameters.some((each) => each.dotDotDotToken || each.name.getText() === 'this') ||
    (!ts.isArrowFunction(handler) &&
      scopedNamesIn(handler).some(({ text }) => text === 'arguments'))
  )
}

function adaptInline(handler: InlineFunction, selections: Selected[], rewrite: Rewrite): void {
  const names = scopedNamesIn(handler.body).map(({ text }) => text)
  const callsItself = handler.name && names.includes(handler.name.text)
  const { length } = handler.parameters
  const hasOtherDefaults = length > 1 && handler.parameters.some(({ initializer }) => initializer)
  if (readsAll(handler) || callsItself || length > 2 || hasOtherDefaults)
    throw new Obstacle(
      `The handler at ${placeOf(handler)} needs its parameters as they are. Write it as an arrow function with one or two plain ones.`,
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
  // The annotation is that of what was selected, and not of the whole.
  if (type) return undefined
  if (unnamed) return destructuring([{ text: withDefault(name, initializer), path: unnamed.path }])
  if (!ts.isObjectBindingPattern(name) || name.elements.length === 0) return undefined

  const bindings: PathBinding[] = []
  for (const element of name.elements) {
    const key = element.propertyName ?? element.name
    const selection = selections.find((each) => 'text' in key && each.name === key.text)
    if (!selection?.path.length || element.dotDotDotToken) return undefined
    bindings.push({ text: withDefault(element.name, element.initializer), path: selection.path })
  }
  return destructuring(bindings)
}

function withDefault(name: ParameterDeclaration['name'], initializer?: Expression): string {
  return name.getText() + (initializer ? ` = ${initializer.getText()}` : '')
}

/** Where destructuring cannot do it: `(order, id = order.id) => …`. */
function takeAsDefaults(handler: InlineFunction, selections: Selected[], rewrite: Rewrite): void {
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

function replaceParameters(handler: InlineFunction, text: string, rewrite: Rewrite): void {
  const first = handler.parameters[0] as ParameterDeclaration
  const last = handler.parameters.at(-1) as ParameterDeclaration
  const hasBrackets =
    rewrite.draft.file.text[handler.parameters.pos - 1] === '(' && first.pos > handler.pos
  rewrite.replaceCode(first.getStart(), last.end, hasBrackets ? text : `(${text})`)
}
