// Code that could not reach a new import at run time.
import type { Node, SourceFile, SwitchStatement } from 'typescript'
import { Obstacle } from '../candidate.js'
import { placeOf } from '../output/place.js'
import type { Source } from '../project/project.js'
import { ts } from '../project/typescript.js'
import { findAll, isTypeScript, unwrap } from '../syntax/nodes.js'
import { symbolOf } from '../syntax/symbols.js'

/** For the place of each function that is turned into text, the place where that happens. */
export type SentFunctions = Map<string, string>

/** Those of Playwright, Puppeteer, WebDriver and browser extensions, and `String` itself. */
const senders =
  /^(evaluate(All|Handle|OnNewDocument)?|\$\$?eval|waitForFunction|addInitScript|execute(Async)?(Script)?|String)$/

export function functionsSentIn({ file, subproject }: Source): [string, string][] {
  return findAll(file, () => true)
    .flatMap(sentBy)
    .flatMap((sent) => {
      const isName = ts.isIdentifier(sent) || ts.isPropertyAccessExpression(sent)
      const declarations = isName
        ? (symbolOf(sent, subproject.checker)?.declarations ?? [])
        : [sent]
      return declarations
        .map((it) =>
          (ts.isVariableDeclaration(it) || ts.isPropertyAssignment(it)) && it.initializer
            ? unwrap(it.initializer)
            : it,
        )
        .filter(ts.isFunctionLike)
        .map((it): [string, string] => [placeOf(it), placeOf(sent)])
    })
}

function sentBy(node: Node): Node[] {
  if (ts.isTemplateSpan(node))
    return ts.isIdentifier(node.expression) && !ts.isTaggedTemplateExpression(node.parent.parent)
      ? [node.expression]
      : []
  if (!ts.isCallExpression(node)) return []
  const callee = node.expression
  const isMethod = ts.isPropertyAccessExpression(callee)
  const name = isMethod ? callee.name.text : ts.isIdentifier(callee) ? callee.text : ''
  if (isMethod && name === 'toString') return [unwrap(callee.expression)]
  if (!senders.test(name)) return []
  return node.arguments.map(unwrap).flatMap((given): Node[] => {
    if (!ts.isObjectLiteralExpression(given)) return [given]
    // `executeScript({ func })` takes it as a property.
    const property = given.properties.find(({ name }) => name?.getText() === 'func')
    if (!property) return []
    if (ts.isPropertyAssignment(property)) return [property.initializer]
    return [ts.isShorthandPropertyAssignment(property) ? property.name : property]
  })
}

export function requireImportInReach(statement: SwitchStatement, sent: SentFunctions): void {
  if (isCommonJs(statement.getSourceFile()))
    throw new Obstacle('This file is CommonJS or a script, so it cannot take an `import`.')
  const outer = ts.findAncestor(statement, (it) => ts.isFunctionLike(it) && sent.has(placeOf(it)))
  if (outer)
    throw new Obstacle(
      `Its function may be sent as text at ${sent.get(placeOf(outer))}, to run where this file's imports do not exist.`,
    )
  if (ts.findAncestor(statement, isHoistedCall))
    throw new Obstacle("The test runner moves the call around it above this file's imports.")
}

function isHoistedCall(node: Node): boolean {
  return (
    ts.isCallExpression(node) &&
    /^(vi|vitest|jest)\.(hoisted|mock)$/.test(node.expression.getText())
  )
}

function isCommonJs(file: SourceFile): boolean {
  const { fileName, statements } = file
  if (
    /\.c[jt]s$/.test(fileName) ||
    statements.some((it) => ts.isExportAssignment(it) && it.isExportEquals)
  )
    return true
  // A config can make the compiler take any file for a module.
  const hasModuleSyntax = statements.some((it) => /^(import|export)\b(?!\s*\()/.test(it.getText()))
  return !isTypeScript(file) && !fileName.endsWith('.mjs') && !hasModuleSyntax
}
