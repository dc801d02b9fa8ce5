// Turns a function's overloads into what a caller needs to know. Their real signatures are written
// for the compiler, and are no use to a reader.
import {
  Comment,
  type CommentDisplayPart,
  type DeclarationReflection,
  type ParameterReflection,
  type SignatureReflection,
} from 'typedoc'

/** An export's main comment. A function has it on its first overload. */
export function commentOf(declaration: DeclarationReflection): Comment {
  const comment = declaration.signatures?.[0]?.comment ?? declaration.comment
  if (!comment) throw new Error(`${declaration.name} has no doc comment`)
  return comment
}

export const textOf = (parts: readonly CommentDisplayPart[]): string =>
  Comment.combineDisplayParts(parts).trim()

/** The text of each block that has a tag, such as `@throws`. */
export const blocksOf = (declaration: DeclarationReflection, tag: `@${string}`): string[] =>
  commentOf(declaration)
    .getTags(tag)
    .map(({ content }) => textOf(content))

/** The parameters that a caller passes. See docs/types.md for `this` and for stepping aside. */
const passedTo = ({ parameters = [] }: SignatureReflection): ParameterReflection[] =>
  parameters.filter(({ name, type }) => name !== 'this' && !String(type).startsWith('StepAside'))

/** Each way to call a function, such as `when(value, key, handlers)`. `@signature` overrides them. */
export function formsOf(declaration: DeclarationReflection, prefix = ''): string[] {
  const written = blocksOf(declaration, '@signature')
  if (written.length > 0) return written

  const forms = (declaration.signatures ?? [])
    .map(passedTo)
    .flatMap((all) => [all.filter(({ flags }) => !flags.isOptional), all])
    .map((passed) => passed.map(({ name, flags }) => (flags.isRest ? `...${name}` : name)))
    .map((names) => `${prefix}${declaration.name}(${names.join(', ')})`)
  return [...new Set(forms)]
}

/** Each parameter in the `forms`, with the `@param` text that one of the overloads has for it. */
export function parametersOf(
  declaration: DeclarationReflection,
  forms: string[],
): [name: string, text: string][] {
  const texts = new Map<string | undefined, string>()
  // A method that is declared as a property has no signature to hold its parameters.
  for (const { name, content } of commentOf(declaration).getTags('@param'))
    texts.set(name, textOf(content))
  for (const { name, comment } of declaration.signatures?.flatMap(passedTo) ?? [])
    if (comment) texts.set(name, textOf(comment.summary))

  // The longest form has the parameters in the order that they are passed.
  const names = forms
    .map((form) => form.slice(form.indexOf('(')).match(/\w+/g) ?? [])
    .sort((a, b) => b.length - a.length)
  return [...new Set(names.flat())].map((name) => {
    const text = texts.get(name)
    if (!text) throw new Error(`${declaration.name} has no @param for ${name}`)
    return [name, text]
  })
}
