// DOM-style events, turned into commands for an editor.
import { exclude } from '@unions/array'
import { constructors, matcher, oneOf, when } from '@unions/helpers'

type UiEvent =
  | { type: 'click' | 'dblclick'; target: string }
  | { type: 'keydown'; key: string; ctrlKey: boolean }
  | { type: 'input'; value: string }
  | { type: 'paste'; value: string }
  | { type: 'scroll'; top: number }

type Command =
  | { type: 'select'; id: string }
  | { type: 'edit'; id: string }
  | { type: 'insert'; text: string }
  | { type: 'save' }
  | { type: 'ignore' }

const Command = constructors<Command>()

const toCommand = (event: UiEvent): Command =>
  when(event, {
    click: ({ target }) => Command.select({ id: target }),
    dblclick: ({ target }) => Command.edit({ id: target }),
    keydown: ({ key, ctrlKey }) => (ctrlKey && key === 's' ? Command.save() : Command.ignore()),
    ...oneOf(event, ['input', 'paste'], ({ value }) => Command.insert({ text: value })),
    _: () => Command.ignore(),
  })

const events: UiEvent[] = [
  { type: 'click', target: 'title' },
  { type: 'scroll', top: 120 },
  { type: 'dblclick', target: 'title' },
  { type: 'input', value: 'Dear' },
  { type: 'paste', value: 'reader' },
  { type: 'keydown', key: 'Shift', ctrlKey: false },
  { type: 'keydown', key: 's', ctrlKey: true },
]

// `ignore` is gone from the type too, so the table needs no case for it.
const lines = exclude(events.map(toCommand), 'ignore').map(
  matcher({
    select: ({ id }) => `select #${id}`,
    edit: ({ id }) => `edit #${id}`,
    insert: ({ text }) => `insert "${text}"`,
    save: () => 'save',
  }),
)
console.log(lines.join('\n'))
