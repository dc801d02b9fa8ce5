import { expect, test } from 'vitest'
import { completionsAt, hoverAt } from '../support/compiler.js'
import { prelude, withGenericValues } from './snippets.js'

test.each([
  ['when(door, { ‸ })', '_ open shut'],
  ['when(door, { open: (d) => d, ‸ })', '_ shut'],
  ['when(door, { open: (d) => d, sh‸ })', '_ shut'],
  ['when(door, { ‸, _: () => 1 })', 'open shut'],
  ["when(shape, 'kind', { circle: () => 1, ‸ })", '_ square'],
  ['whenValue(door.type, { open: () => 1, ‸ })', '_ shut'],
  ["oneOf(door.type, ['‸'], () => 1)", 'open shut'],
  ['match(result, { ok: (n) => n, ‸ })', '_ err'],
  ['map(door, { open: (d) => d, ‸ })', '_ shut'],
  ['transform(door, { open: (d) => d, ‸ })', '_ shut'],
  ['filterBy(doors, { open: () => true, ‸ })', '_ shut'],
  ['doors.map(matcher({ open: (d) => d, ‸ }))', '_ shut'],
  ['create<Door>().when(door, { open: (d) => d, ‸ })', '_ shut'],
  ['whenPair(door, result, { open: { ok: () => 1, ‸ } })', '_ err'],
  ["is(door, '‸')", 'open shut'],
  ["is(shape, 'kind', '‸')", 'circle square'],
  ["filter(doors, ['‸'])", 'open shut'],
  ["doors.filter(guard('‸'))", 'open shut'],
  ["oneOf(door, ['‸'], () => 1)", 'open shut'],
  ["create<Door>().constructor('‸')", 'open shut'],
  ["listTags<Door>()(['‸'])", 'open shut'],
  ["when(shape, '‸', {})", 'kind'],
  ['cases(card).on({ id: 1, ‸ }, () => 1)', 'note status'],
  ['cases(card).on({ status: { ‸ } }, () => 1)', 'kind since'],
  ["cases(card).on({ status: { kind: '‸' } }, () => 1)", 'enabled frozen'],
  ["cases([door, result]).on([anything, { tag: '‸' }], () => 1)", 'err ok'],
  ["fits(door, { type: '‸' })", 'open shut'],
])('%s offers %s', (snippet, names) => {
  expect(completionsAt(prelude + snippet).join(' ')).toBe(names)
})

test.each([
  ['when(door, { shut: (‸x) => 1, _: () => 0 })', 'Shut'],
  ['when(door, { shut: () => 1, _: (‸x) => 0 })', 'Open'],
  ['whenValue(door.type, { shut: () => 1, _: (‸x) => 0 })', '"open"'],
  ['when(maybe, { _: () => 1, [none]: (‸x) => 0 })', 'undefined'],
  ['const ‸x = when(door, { shut: () => door, _: () => door })', 'Door'],
  ["cases(door).on({ type: 'shut' }, (‸x) => 1)", 'Shut'],
  ['cases(door).on({ locked: true }, (‸x) => 1)', '{ type: "shut"; locked: true; }'],
  [
    "cases(card).on({ status: { kind: 'frozen' } }, (‸x) => 1)",
    '{ id: number; note: string; status: { kind: "frozen"; }; }',
  ],
  ["cases([door, door]).on([{ type: 'shut' }, anything], (‸x) => 1)", 'readonly [Shut, Door]'],
  // While the table is still being written.
  ['when(door, { shut: (‸x) => 1 })', 'Shut'],
  ['match(result, { ok: (‸x) => 1, err: () => 0 })', 'number'],
  ['fold(door, { shut: () => 1 }, (‸x) => 0)', 'Open'],
  ['whenPair(door, door, { open: { shut: (a, ‸x) => 1 }, _: () => 0 })', 'Shut'],
  ['const ‸x = when(door, { shut: () => 1, _: (rest) => rest })', 'number | Open'],
  ['const ‸x = fold(door, { shut: () => 1 }, (rest) => rest)', 'number | Open'],
  ["const ‸x = whenPair(door, door, { open: { _: () => 1 }, _: () => '' })", 'string | number'],
  ['const ‸x = doors.map(matcher({ shut: (d) => d.locked, _: () => false }))', 'boolean[]'],
  ["const ‸x = split(doors, 'open')", '[Open[], Shut[]]'],
  ['const ‸x = filterBy(doors, { shut: () => true })', 'Shut[]'],
  ['const ‸x = partition(doors)', '{ open?: Open[] | undefined; shut?: Shut[] | undefined; }'],
  ['const ‸x = count(doors)', '{ open?: number | undefined; shut?: number | undefined; }'],
  ["const ‸x = venum('ok', 1)", 'Variant<"ok", number>'],
  ['const ‸x = constructors<Door>().shut', '(fields: { locked: boolean; }) => Shut'],
])('%s shows %s', (snippet, type) => {
  expect(hoverAt(prelude + snippet).replace(/^.*? x: /, '')).toBe(type)
})

test('a generic value gets the same help', () => {
  const generic = (snippet) => prelude + withGenericValues(snippet)
  expect(completionsAt(generic('when(door, { open: (d) => d, ‸ })'))).toEqual(['_', 'shut'])
  expect(completionsAt(generic("is(door, '‸')"))).toEqual(['open', 'shut'])
  expect(hoverAt(generic('when(door, { shut: (‸x) => 1, _: () => 0 })'))).toContain('DOOR & Shut')
})

test("core's root offers the API, and none of the machinery", () => {
  const api = `DataOf DefaultKey Handlers Tag TagKey TagOf UnhandledVariantError Variant VariantOf Venum
    Without checkTag match none tagOf venum`
  // `type` is the keyword.
  expect(completionsAt("import { ‸ } from '@unions/core'")).toEqual(
    [...api.split(/\s+/), 'type'].sort(),
  )
})
