import { isLearnt, type Results, ratiosOf } from './results.js'

// Narrow, so that a phone shows the labels at nearly their full size.
const [width, barsStart, barsWidth, rowHeight] = [380, 144, 176, 20]

// The chart has its own background, so that it is legible where its scheme is not that of the page.
const colours = `
.page { fill: #fff } text { fill: #22242a } .ours { fill: #2851c7 } .other { fill: #a9aebb }
@media (prefers-color-scheme: dark) {
  .page { fill: #1b1b1f } text { fill: #dfdfd6 } .ours { fill: #9db5ff } .other { fill: #6a6f7c }
}
`

/** A bar chart of the `when` suites, as SVG. The scale is logarithmic, as the ratios span 1 to 100. */
export function chartOf({ suites }: Results): string {
  const shown = suites.filter((suite) => suite.name === 'when' && !isLearnt(suite))
  const largest = Math.max(...shown.flatMap((suite) => Object.values(ratiosOf(suite))))
  const lengthOf = (ratio: number) =>
    Math.round((barsWidth * Math.log(ratio * 2)) / Math.log(largest * 2))

  const parts = [
    `<text x="12" y="${rowHeight}">Time as a multiple of switch (log scale; shorter is faster)</text>`,
  ]
  let y = rowHeight
  for (const suite of shown) {
    y += rowHeight * 1.5
    parts.push(`<text x="12" y="${y}" font-weight="bold">${suite.variants} members</text>`)
    for (const [name, ratio] of Object.entries(ratiosOf(suite)).sort((a, b) => a[1] - b[1])) {
      y += rowHeight
      parts.push(
        `<text x="${barsStart - 8}" y="${y}" text-anchor="end">${name}</text>`,
        `<rect x="${barsStart}" y="${y - 12}" width="${lengthOf(ratio)}" height="15" class="${name.startsWith('@unions') ? 'ours' : 'other'}"/>`,
        `<text x="${barsStart + lengthOf(ratio) + 6}" y="${y}">${ratio.toFixed(1)}×</text>`,
      )
    }
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${y + rowHeight}" font-family="sans-serif" font-size="13">
<title>The time of one match, by library</title>
<style>${colours}</style>
<rect width="100%" height="100%" class="page"/>
${parts.join('\n')}
</svg>
`
}
