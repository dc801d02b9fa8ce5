// Calls such as `Option.P.Some(pattern)`, whose type shows where in a plain object the argument goes.
import type { CallExpression, Type, TypeChecker } from 'typescript'
import { ts } from '../../project/typescript.js'
import { membersOf } from '../../syntax/types.js'
import { keepFunctionsOutOfData } from './functions.js'
import { isLiteralObject, isPlainData } from './plain-values.js'
import {
  keyText,
  type PatternJob,
  plainReading,
  type Reading,
  type Spot,
  under,
} from './reading.js'
import { convertField, spotAt } from './shapes.js'

/** Gives `undefined` if the call is not of that kind. */
export function convertBuilderCall(
  call: CallExpression,
  spot: Spot,
  job: PatternJob,
): Reading | undefined {
  const { checker } = job.rewrite.draft
  const [signature, ...overloads] = checker.getTypeAtLocation(call.expression).getCallSignatures()
  if (!signature || overloads.length > 0 || call.arguments.some(ts.isSpreadElement))
    return undefined
  const parameters = signature.parameters.map((parameter) => checker.getTypeOfSymbol(parameter))
  const slots = slotsIn(signature.getReturnType(), [], checker)
  const isFilledOnce = (type: Type): boolean =>
    slots?.filter((slot) => slot.type === type).length === 1 &&
    parameters.slice(0, call.arguments.length).filter((each) => each === type).length === 1
  if (!slots?.length || !slots.every(({ type }) => isFilledOnce(type))) return undefined

  const selections = slots.flatMap(({ type, keys }) => {
    const argument = call.arguments[parameters.indexOf(type)]
    const inner = keys.reduce((outer, key) => spotAt(outer, key, job), spot)
    const path = keys.map((key) => keyText(key, job.rewrite))
    return argument ? under(path, convertField(argument, inner, job)) : []
  })
  keepFunctionsOutOfData(call, [signature.getReturnType()], spot, job)
  return { ...plainReading, selections }
}

/** Where a type parameter stands in a builder's result. */
interface BuilderSlot {
  type: Type
  keys: string[]
}

/** Gives `undefined` unless all else in the type is plain data. */
function slotsIn(type: Type, keys: string[], checker: TypeChecker): BuilderSlot[] | undefined {
  if (type.isTypeParameter()) return keys.length > 0 ? [{ type, keys }] : undefined
  const isGeneric = (type as Type).flags & ts.TypeFlags.Instantiable
  if (!isGeneric && !isLiteralObject(type))
    return membersOf(type, checker).every((each) => isPlainData(each, checker)) ? [] : undefined
  if (isGeneric || keys.length > 10) return undefined
  const found = checker
    .getPropertiesOfType(type)
    .map((property) =>
      slotsIn(checker.getTypeOfSymbol(property), [...keys, property.name], checker),
    )
  return found.includes(undefined) ? undefined : found.flatMap((slots) => slots ?? [])
}
