// Nested UI components, assembled from JSON as a recursive union. zod checks the payloads.
import { when } from '@unions/helpers'
import { z } from 'zod'

type Component =
  | { type: 'text'; value: string }
  | { type: 'button'; label: string; action: string }
  | { type: 'row'; children: Component[] }
  | { type: 'card'; title: string; children: Component[] }

const Component: z.ZodType<Component> = z.lazy(() =>
  z.discriminatedUnion('type', [
    z.object({ type: z.literal('text'), value: z.string() }),
    z.object({ type: z.literal('button'), label: z.string(), action: z.string() }),
    z.object({ type: z.literal('row'), children: z.array(Component) }),
    z.object({ type: z.literal('card'), title: z.string(), children: z.array(Component) }),
  ]),
)

const render = (component: Component): string[] =>
  when(component, {
    text: ({ value }) => [value],
    button: ({ label }) => [`[${label}]`],
    row: ({ children }) => [children.flatMap(render).join(' ')],
    card: ({ title, children }) => [
      `# ${title}`,
      ...children.flatMap(render).map((line) => `| ${line}`),
    ],
  })

const actions = (component: Component): string[] =>
  when(component, {
    text: () => [],
    button: ({ action }) => [action],
    _: ({ children }) => children.flatMap(actions),
  })

const pages = [
  `{ "type": "card", "title": "Basket", "children": [
    { "type": "text", "value": "2 items" },
    { "type": "card", "title": "Checkout", "children": [
      { "type": "row", "children": [
        { "type": "button", "label": "Back", "action": "back" },
        { "type": "button", "label": "Pay", "action": "pay" } ] } ] } ] }`,
  '{ "type": "row", "children": [{ "type": "video" }] }',
]

for (const json of pages) {
  const lines = when(Component.safeParse(JSON.parse(json)), 'success', {
    true: ({ data }) => [...render(data), `actions: ${actions(data).join(', ')}`],
    false: ({ error }) => error.issues.map(({ path }) => `invalid at ${path.join('.')}`),
  })
  console.log(lines.join('\n'))
}
