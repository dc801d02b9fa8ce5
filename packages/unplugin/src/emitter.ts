// Turns   when(x, { a: f, b: g })
// into    (v = (x), t = v?.type ?? v?.tag, …, t === "a" ? (f)(v) : t === "b" ? (g)(v) : when(v, {}))
//
// The value and the handlers stay where they are, and only the text between them is replaced. That
// keeps the meaning of `this`, `await` and the like, and lets nested calls be rewritten too. Errors
// come from the real function, so that they cannot differ.
import type { NodePath } from '@babel/traverse'
import type { Node } from '@babel/types'
import type MagicString from 'magic-string'
import type { Call } from './parse.js'
import type { Arm, Plan } from './plan.js'

/** Source for "the tag has this name". In a table, the name `404` also answers to the number. */
function test(tag: string, name: string): string {
  const spellsValue =
    name === 'true' || name === 'false' || (Number.isFinite(+name) && `${+name}` === name)
  const asString = `${tag} === ${JSON.stringify(name)}`
  return spellsValue ? `${tag} === ${name} || ${asString}` : asString
}

/**
 * Source for a function that prepares a tag that is no string. The real function gets to reject it;
 * a rare one that passes, such as a bigint, is looked up by its name, as a table would do.
 */
function prepareSource(name: string): string {
  return `function ${name}(tag, dispatch) {
  if (typeof tag === "boolean" || (typeof tag === "number" && tag - tag === 0)) return tag;
  dispatch({ tag }, { _() {} });
  return typeof tag === "symbol" ? tag : \`\${tag}\`;
}`
}

/** What can declare variables for `path`. A parameter's default and a class field have nothing. */
function ownerOf(path: NodePath): Node | undefined {
  const parent = path.parentPath as NodePath
  if (parent.isProgram() || parent.isStaticBlock()) return parent.node
  if (parent.isFunction() && path.key === 'body')
    return path.isBlockStatement() ? path.node : parent.node
  const inField = path.key === 'value' && parent.parentPath?.isClassBody()
  return inField || path.listKey === 'params' ? undefined : ownerOf(parent)
}

/** Whether a `(` in the call's place could join it to a previous line that has no semicolon. */
function opensStatement(call: Call): boolean {
  const statement = call.getStatementParent()
  return statement?.inList === true && statement.node.start === call.node.start
}

/** Writes the rewritten calls of one file. */
export class Emitter {
  readonly #source: MagicString
  readonly #owners: Set<Node> = new Set()
  readonly #value: string
  readonly #tag: string
  readonly #prepare: string

  constructor(source: MagicString) {
    let prefix = '_unions'
    while (source.original.includes(prefix)) prefix += '_'
    this.#source = source
    this.#value = `${prefix}Value`
    this.#tag = `${prefix}Tag`
    this.#prepare = `${prefix}Prepare`
  }

  emit(call: Call, plan: Plan): void {
    if (!this.#source.hasChanged()) this.#source.append(`\n;${prepareSource(this.#prepare)}\n`)
    const [open, close] = this.#declareFor(call)
    const { start, end, callee } = call.node
    const dispatch = this.#source.original.slice(callee.start as number, callee.end as number)
    const [value, tag] = [this.#value, this.#tag]
    const key = plan.key === undefined ? undefined : JSON.stringify(plan.key)
    const defaultRead =
      plan.dispatcher === 'match' ? `${value}?.tag` : `${value}?.type ?? ${value}?.tag`

    this.#source.update(start as number, plan.value.start as number, `${open}(${value} = (`)
    let from = plan.value.end as number
    let text = `), ${tag} = ${key ? `${value}?.[${key}]` : defaultRead}, `
    text += `typeof ${tag} === "string" || (${tag} = ${this.#prepare}(${tag}, ${dispatch})), `
    for (const arm of plan.arms) {
      const condition = this.#conditionFor(arm, plan.arms)
      this.#source.update(from, arm.start, `${text}${condition && `${condition} ? `}(${arm.prefix}`)
      const unwrap = plan.dispatcher === 'match' && arm.name !== '_'
      text = `)(${value}${unwrap ? '.data' : ''})${condition && ' : '}`
      from = arm.end
    }
    if (text.endsWith(' : ')) text += `${dispatch}(${value}, ${key ? `${key}, ` : ''}{})`
    this.#source.update(from, end as number, `${text})${close}`)
  }

  /** With a `_`, the last arm needs no test; and `_` takes what the arms after it do not. */
  #conditionFor(arm: Arm, arms: Arm[]): string {
    const later = arms.slice(arms.indexOf(arm) + 1)
    if (later.length === 0 && arms.some(({ name }) => name === '_')) return ''
    if (arm.name !== '_') return test(this.#tag, arm.name)
    return `!(${later.map(({ name }) => test(this.#tag, name)).join(' || ')})`
  }

  /**
   * Declares the two variables in the call's own function, and returns the text to put around it.
   * Calls there share them: each is done with both before a handler runs.
   */
  #declareFor(call: Call): [open: string, close: string] {
    const declaration = `var ${this.#value}, ${this.#tag};`
    const owner = ownerOf(call)
    if (!owner) return [`(() => { ${declaration} return `, ' })()']

    if (!this.#owners.has(owner)) {
      this.#owners.add(owner)
      // `var` is hoisted, so it can go last, where it cannot displace a directive.
      if (owner.type === 'Program') this.#source.append(`${declaration}\n`)
      else if (owner.type !== 'ArrowFunctionExpression')
        this.#source.prependRight((owner.end as number) - 1, `;${declaration}`)
      else {
        const bodyStart = (owner.body.extra?.parenStart ?? owner.body.start) as number
        this.#source
          .appendLeft(bodyStart, `{ ${declaration} return `)
          .appendLeft(owner.end as number, ' }')
      }
    }
    return [opensStatement(call) ? ';' : '', '']
  }
}
