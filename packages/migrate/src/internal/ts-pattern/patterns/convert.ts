import type { Expression, Type, TypeChecker } from 'typescript'
import { Obstacle } from '../../candidate.js'
import type { Rewrite } from '../../editing/rewrite.js'
import { quoted } from '../../output/place.js'
import { ts } from '../../project/typescript.js'
import { unwrap } from '../../syntax/nodes.js'
import { isPrimitive, membersOf } from '../../syntax/types.js'
import { isFromTsPattern } from '../api.js'
import { convertBuilderCall } from './builders.js'
import { keepFunctionsOutOfData } from './functions.js'
import { convertHelper } from './helpers.js'
import { isPlainData, readPrimitive } from './plain-values.js'
import { type PatternJob, plainReading, type Reading, type Spot } from './reading.js'
import { convertArray, convertObject } from './shapes.js'
import { followVariable } from './variables.js'

export function startJob(rewrite: Rewrite): PatternJob {
  return {
    rewrite,
    predicates: [],
    storedUses: [],
    following: [],
    convert: convertPattern,
  }
}

/** Adds the edits that turn one of ts-pattern's patterns into ours. */
export function convertPattern(given: Expression, spot: Spot, job: PatternJob): Reading {
  const node = unwrap(given)
  if (ts.isObjectLiteralExpression(node)) return convertObject(node, spot, job)
  if (ts.isArrayLiteralExpression(node)) return convertArray(node, spot, job)
  const helper = convertHelper(node, spot, job)
  if (helper) return helper

  const { checker } = job.rewrite.draft
  const types: Type[] = membersOf(checker.getTypeAtLocation(node), checker)
  if (types.every(isPrimitive)) return readPrimitive(types)
  const built = ts.isCallExpression(node) && convertBuilderCall(node, spot, job)
  if (built) return built
  if (types.every((type) => isPlainData(type, checker))) {
    keepFunctionsOutOfData(node, types, spot, job)
    return plainReading
  }
  const followed = followVariable(node, spot, job)
  if (followed) return followed

  throw new Obstacle(
    types.some((type) => isInstance(type, checker))
      ? `The pattern ${quoted(node)} is an instance of a class, which @unions rejects. Write a plain object, or use a builder that returns one.`
      : `What the pattern ${quoted(node)} holds cannot be seen from here. Write it out in the call, or in a const.`,
  )
}

function isInstance(type: Type, checker: TypeChecker): boolean {
  const hasMethods = type
    .getProperties()
    .some((it) => it.flags & ts.SymbolFlags.Method && !isFromTsPattern(it))
  return type.isClass() || (hasMethods && !checker.isArrayLikeType(type))
}
