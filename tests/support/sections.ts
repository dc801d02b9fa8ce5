/** `text`, with what stands between each `<!-- name -->` and `<!-- /name -->` replaced. */
export function withSections(text: string, sections: Record<string, string>) {
  let result = text
  for (const [name, content] of Object.entries(sections)) {
    const pattern = new RegExp(`(<!-- ${name} -->).*?(<!-- /${name} -->)`, 's')
    if (!pattern.test(result)) throw new Error(`No section "${name}"`)
    result = result.replace(pattern, (_, open, close) => `${open}\n\n${content}\n\n${close}`)
  }
  return result
}

/** A Markdown table. The first row is its head. */
export function table([head, ...rows]: (string | number)[][]) {
  const line = (cells) => `| ${cells.map((cell) => cell.toLocaleString('en')).join(' | ')} |`
  return [line(head), line(head.map(() => '---')), ...rows.map(line)].join('\n')
}
