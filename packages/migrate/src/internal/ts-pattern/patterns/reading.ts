// What the converters of patterns pass to one another.
import type { Expression, Identifier, Type, VariableDeclaration } from 'typescript'
import type { Rewrite } from '../../editing/rewrite.js'
import { isIdentifierText } from '../../syntax/nodes.js'

/** A `P.select`: its name if it has one, and the keys, as written, that lead to what it selects. */
export interface Selected {
  name: string | undefined
  path: string[]
}

/** What converting a pattern found out about it. */
export interface Reading {
  selections: Selected[]
  /** Whether ts-pattern lets it fit a key that is missing. */
  fittedMissingKey: boolean
  /** Whether the converted pattern fits a key that is missing. */
  fitsMissingKey: boolean
}

export const plainReading: Reading = {
  selections: [],
  fittedMissingKey: false,
  fitsMissingKey: false,
}

/** The part of the matched value that a pattern is compared with. */
export interface Spot {
  types: Type[]
  /** Whether this part is all of a chain's value, and has no cast. */
  isTrusted?: boolean
  /** Whether the code around the pattern already keeps functions from fitting it. */
  hasNoFunction?: boolean
}

/** A use of a pattern that is kept in a variable, and has to be converted there. */
export interface StoredUse {
  reference: Identifier
  declaration: VariableDeclaration
}

/** The conversion of the patterns of one call, or of one variable. */
export interface PatternJob {
  rewrite: Rewrite
  /** The user's functions that run while a value is tested. */
  predicates: Expression[]
  storedUses: StoredUse[]
  /** The variables that are being read, so that one defined by itself ends the reading. */
  following: VariableDeclaration[]
  /** Converts a part of a pattern. It is passed along so that the files need not import each other. */
  convert(node: Expression, spot: Spot, job: PatternJob): Reading
}

export function under(keys: string[], selections: Selected[]): Selected[] {
  return selections.map(({ name, path }) => ({ name, path: [...keys, ...path] }))
}

/** A key as it is written in an object, from its name. */
export function keyText(name: string, rewrite: Rewrite): string {
  return isIdentifierText(name) ? name : rewrite.draft.style.quote(name)
}
