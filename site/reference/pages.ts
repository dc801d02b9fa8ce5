// Lays out the reference as Markdown that reads well on GitHub and on the site.
import { posix } from 'node:path'
import { DeclarationReflection, ReferenceType, ReflectionKind } from 'typedoc'
import { blocksOf, commentOf, formsOf, parametersOf, textOf } from './calls.js'
import { type Export, isType } from './exports.js'
import { packages } from './packages.js'

const oneLine = (text: string): string => text.replace(/\s*\n\s*/g, ' ')
/** A comment's summary, and then a section for each function that is no export, such as `need`. */
const partsOf = (declaration: DeclarationReflection): string[] =>
  textOf(commentOf(declaration).summary).split(/\n\n(?=## )/)
const summaryOf = (declaration: DeclarationReflection): string => partsOf(declaration)[0] ?? ''
const sectionsOf = (declaration: DeclarationReflection): string[] => partsOf(declaration).slice(1)
/** The summary's first paragraph. */
const briefOf = (declaration: DeclarationReflection): string =>
  oneLine(summaryOf(declaration).split('\n\n')[0] ?? '')

/** A heading and its paragraphs, or nothing if there are none. */
const section = (heading: string, body: string[]): string[] =>
  body.length > 0 ? [heading, ...body] : []

const list = (items: string[]): string[] =>
  items.length > 0 ? [items.map((item) => `- ${oneLine(item)}`).join('\n')] : []

const named = (entries: [name: string, text: string][]): string[] =>
  list(entries.map(([name, text]) => `**\`${name}\`**: ${text}`))

function required(declaration: DeclarationReflection, tag: `@${string}`): string[] {
  const blocks = blocksOf(declaration, tag)
  if (blocks.length === 0) throw new Error(`${declaration.name} has no ${tag}`)
  return blocks
}

/** The call forms, parameters, result and errors, each under the title that `heading` makes. */
function usageOf(
  declaration: DeclarationReflection,
  forms: string[],
  heading: (title: string) => string,
): string[] {
  return [
    // Marked as JavaScript, as every TypeScript block is compiled.
    ['```js', ...forms, '```'].join('\n'),
    ...section(heading('Parameters'), named(parametersOf(declaration, forms))),
    ...section(heading('Returns'), required(declaration, '@returns')),
    ...section(heading('Throws'), list(blocksOf(declaration, '@throws'))),
  ]
}

const propertiesOf = ({ children = [] }: DeclarationReflection): [string, string][] =>
  children
    .filter((child) => child.kindOf(ReflectionKind.Property) && child.comment)
    .filter((child) => blocksOf(child, '@signature').length === 0)
    .map((child) => [child.name, summaryOf(child)])

/** What a function returns, if that is an interface, as a chain of `cases` is. */
function interfaceFrom({ signatures }: DeclarationReflection): DeclarationReflection | undefined {
  const result = signatures?.[0]?.type
  const target = result instanceof ReferenceType ? result.reflection : undefined
  return target instanceof DeclarationReflection && target.kindOf(ReflectionKind.Interface)
    ? target
    : undefined
}

/** The methods of that interface. Only the first function that returns it lists them. */
function methodsOf(declaration: DeclarationReflection, exports: Export[]): string[] {
  const target = interfaceFrom(declaration)
  if (!target?.children) return []
  const first = exports.find((each) => interfaceFrom(each.declaration) === target)
  if (first && first.declaration !== declaration)
    return [`The same as those of [\`${first.declaration.name}\`](../${pathOf(first)}#methods).`]
  return target.children.flatMap((method) => [
    `### .${method.name}`,
    summaryOf(method),
    ...usageOf(method, formsOf(method, '.'), (title) => `**${title}**`),
  ])
}

const furtherReading: Record<string, string> = {
  pattern: '[what can be a pattern](../../patterns.md)',
  unplugin: '[what the plugin compiles](../../../packages/unplugin/README.md#what-it-compiles)',
}

function valuePage({ from, declaration }: Export, exports: Export[]): string[] {
  const forms = formsOf(declaration)
  return [
    `# ${declaration.name}`,
    summaryOf(declaration),
    ...(forms.length > 0 ? usageOf(declaration, forms, (title) => `## ${title}`) : []),
    ...sectionsOf(declaration),
    ...section('## Properties', named(propertiesOf(declaration))),
    ...section('## Example', required(declaration, '@example')),
    ...section('## Methods', methodsOf(declaration, exports)),
    ...section('## Limits', blocksOf(declaration, '@remarks')),
    '## See also',
    `The rest of [\`@unions/${from}\`](../README.md#unions${from}), and ${
      furtherReading[from] ?? 'the [rules](../../rules.md), which define *tag*, *key* and *handler*'
    }.`,
  ]
}

const isDeclarationOnly = ({ declaration }: Export): boolean =>
  commentOf(declaration).hasModifier('@declarationOnly')

/** Types that a user never writes share one note, and show no type parameters. */
function declarationOnlySection(types: Export[]): string[] {
  if (types.length === 0) return []
  return [
    '## Types that you need not write',
    'You may see these in a hover or an error. They are exported so that TypeScript can name them in your declaration files. Let it infer them.',
    ...types.flatMap(({ declaration }) => [`### ${declaration.name}`, briefOf(declaration)]),
  ]
}

function typesPage(from: string, types: Export[]): string[] {
  const written = types.filter((each) => !isDeclarationOnly(each))
  return [
    `# Types in @unions/${from}`,
    ...written.flatMap(({ declaration }) => {
      const parameters = declaration.typeParameters?.map((each) =>
        each.default ? `${each.name}?` : each.name,
      )
      return [
        `## ${declaration.name}`,
        ...(parameters ? [`\`${declaration.name}<${parameters.join(', ')}>\``] : []),
        summaryOf(declaration),
        ...named(propertiesOf(declaration)),
        ...required(declaration, '@example'),
        ...section('**Limits**', blocksOf(declaration, '@remarks')),
      ]
    }),
    ...declarationOnlySection(types.filter(isDeclarationOnly)),
  ]
}

/** Types share a page, as `Venum.md` and `venum.md` would be one file on most computers. */
function pathOf(each: Export): string {
  const { name } = each.declaration
  return isType(each) ? `${each.from}/types.md#${name.toLowerCase()}` : `${each.from}/${name}.md`
}

function indexPage(exports: Export[]): string[] {
  const link = (each: Export) => `[\`${each.declaration.name}\`](${pathOf(each)})`
  const rowsOf = (each: Export) => [
    `| ${link(each)} | ${briefOf(each.declaration)} |`,
    ...sectionsOf(each.declaration).map((text) => {
      const [name, brief = ''] = text.replace('## ', '').split('\n\n')
      return `| [\`${name}\`](${pathOf(each)}#${name}) | ${oneLine(brief)} |`
    }),
  ]
  return [
    '# Reference',
    'Every function and type, by package. To choose one, see [the table that ends the guide](../guide.md#which-function-to-choose).',
    ...packages.flatMap((from) => {
      const own = exports.filter((each) => each.from === from)
      const rows = own.filter((each) => !isType(each)).flatMap(rowsOf)
      return [
        `## @unions/${from}`,
        ['| Name | Summary |', '| --- | --- |', ...rows].join('\n'),
        `Types: ${own.filter(isType).map(link).join(', ')}.`,
      ]
    }),
  ]
}

/** Links the first mention of each other export, where its name stands alone in backticks. */
function withLinks(file: string, markdown: string, exports: Export[]): string {
  const unlinked = new Map(exports.map((each) => [each.declaration.name, pathOf(each)]))
  // The first three alternatives skip code blocks, links and the names of parameters.
  return markdown.replace(/^```.*?^```|\[`\w+`\]|\*\*`\w+`\*\*|`([^`]+)`/gms, (text, name) => {
    const path = unlinked.get(name)
    if (!path || path.startsWith(file)) return text
    unlinked.delete(name)
    return `[${text}](${posix.relative(posix.dirname(file), path)})`
  })
}

/** The text of each page, by its path in the reference's folder. */
export function pagesOf(exports: Export[]): Map<string, string> {
  const pages = new Map([['README.md', indexPage(exports)]])
  for (const each of exports) if (!isType(each)) pages.set(pathOf(each), valuePage(each, exports))
  for (const from of packages) {
    const types = exports.filter((each) => each.from === from && isType(each))
    pages.set(`${from}/types.md`, typesPage(from, types))
  }

  const notice = '<!-- Generated from the doc comments by `npm run reference`. -->'
  return new Map(
    [...pages].map(([file, blocks]) => [
      file,
      `${withLinks(file, [...blocks, notice].join('\n\n'), exports)}\n`,
    ]),
  )
}
