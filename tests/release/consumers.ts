// For each package, a program that imports only that package. It prints `ok`, and exports values
// whose types are inferred from ours, so that emitting its declarations has to name them.
const prelude = `
type Load<T> = { type: 'idle' } | { type: 'busy' } | { type: 'loaded'; value: T }
const loads: Load<string>[] = [{ type: 'idle' }, { type: 'loaded', value: 'ok' }]
declare const console: { log(text: unknown): void }
`

/** With a type imported by name, the compiler would not have to find a path to it. */
const core = "import('@unions/core')"

export const consumers = {
  core: `import { match, tagOf, venum } from '@unions/core'
    ${prelude}
    export const parse = <T,>(value: T | null) => (value === null ? venum('none') : venum('some', value))
    export const wrap = <T extends string>(tag: T) => venum(tag, 1)
    export const regroup = (text: string | null) => match(parse(text), { some: (s) => venum('text', s), _: (rest) => rest })
    export const generic = <V extends ${core}.Variant<'a', 1>, R>(variant: V, result: R) => match(variant, { a: () => result })
    export const tagIn = <U extends { type: string }>(value: U, pick: (tag: ${core}.TagOf<U>) => ${core}.VariantOf<U, never>) => pick(value as never)
    export const andThen = <V extends ${core}.Variant<string, unknown>, R>(variant: V, next: (data: ${core}.DataOf<V, 'ok'>) => R) => [next, match(variant, { ok: next, _: (rest) => rest })] as const
    export const unwrap = <V extends ${core}.Variant<string, unknown>>(variant: V) => match(variant, { ok: (data) => [data], _: (rest) => rest })
    export const tag = <T,>(load: Load<T>) => tagOf(load)
    export const same = <T extends Load<string>['type']>(load: ${core}.VariantOf<Load<string>, T>) => load
    export const genericTag = <L extends Load<string>>(load: L) => [tagOf(load), tagOf(load, 'type')] as const
    console.log(match(regroup('ok'), { text: (text) => text, none: () => loads }))`,

  guards: `import { assertIs, guard, hasTag, is } from '@unions/guards'
    ${prelude}
    export const isLoaded = guard('loaded')
    export const isRejected = guard('status', 'rejected')
    export const loaded = <T,>(load: Load<T>) => (is(load, 'loaded') ? load : null)
    export const any = <T,>(all: Load<T>[], tags: 'idle'[]) => all.filter(guard(tags))
    export const ping = (input: unknown) => (hasTag(input, 'type', 'ping') ? input : null)
    export const generic = <L extends Load<string>>(load: L, tag: 'idle' | 'busy') => (is(load, tag) ? { load } : is(load, 'loaded') ? [load] : null)
    export const must = <T,>(load: Load<T>) => { assertIs(load, 'loaded'); return load }
    console.log(loads.find(isLoaded)?.value)`,

  array: `import { count, exclude, filter, filterBy, partition, split } from '@unions/array'
    ${prelude}
    export const all = <T,>(list: Load<T>[]) => ({
      count: count(list),
      exclude: exclude(list, 'idle'),
      filter: filter(list, 'loaded'),
      filterBy: filterBy(list, { loaded: () => true, busy: () => true }),
      partition: partition(list),
      split: split([...list, null], ['idle', 'busy']),
    })
    export const generic = <L extends Load<string>>(list: L[]) => [filter(list, 'idle'), exclude(list, 'idle'), split(list, 'idle'), partition(list), count(list), filterBy(list, { loaded: () => true })] as const
    export const open = <A extends { type: string }>(list: A[]) => [split(list, 'a'), partition(list), filterBy(list, { a: () => true })] as const
    console.log(all(loads).filter[0]?.value)`,

  helpers: `import { all as allOk, attempt, attemptAsync, constructors, create, fold, type GenericUnion, listTags, map, matcher, none, oneOf, steps, transform, type WhenHandlers, when, whenPair, whenValue } from '@unions/helpers'
    ${prelude}
    export const Loads = create<Load<string>>()
    export const make = constructors<Load<string>>()
    export interface LoadOf extends GenericUnion { union: Load<this['A']> }
    export const makeAny = constructors<LoadOf>()
    export const { loaded, idle } = makeAny
    export const generic = <L extends Load<string>>(load: L) => when(load, { loaded: (l) => l, _: (rest) => rest })
    export const genericRest = <L extends Load<string>>(load: L) => fold(load, { idle: () => null }, (rest) => rest)
    export const genericOneOf = <L extends Load<string>>(load: L) => when(load, { ...oneOf(load, ['idle'], (l) => l), _: () => null })
    export const genericOthers = <L extends Load<string>>(load: L) => [map(load, {}), transform(load, {}), whenPair(load, load, { idle: { busy: (a, b) => [a, b] }, _: () => null })] as const
    export const open = <A extends { type: string }>(action: A) => when(action, { a: (a) => [a], _: (rest) => rest })
    type Reply<T> = { tag: 'ok'; data: T } | { tag: 'late'; data: undefined } | { tag: 'lost'; data: string }
    export const read = <T,>(reply: Reply<T>) => steps(async function* (need) { return [yield* need(reply, 'ok')] })
    export const parse = (text: string) => attempt(() => JSON.parse(text), 'malformed')
    export const guarded = <T,>(run: () => T) => [attempt(run, 'threw'), attemptAsync(async () => [run()], (thrown) => ({ tag: 'lost' as const, data: thrown }))] as const
    export const joined = <T,>(reply: Reply<T>) => [allOk([reply, parse('')]), allOk({ reply }, 'invalid'), allOk([reply].slice(), 'invalid')] as const
    export const checkout = (reply: Reply<number>) => steps(async function* (need) { return yield* need(allOk([reply, await attemptAsync(async () => this.id, 'down')])) }, { id: 1 })
    export const tagged = <T extends string>(reply: Reply<1>, tag: T) => [allOk({ reply }, tag), attempt(() => reply, tag)] as const
    export const failures = <T,>(reply: Reply<T>) => oneOf(reply, ['late', 'lost'], (failure) => failure.tag)
    export const tags = listTags<Load<string>>()(['idle', 'busy', 'loaded'])
    export const run = <L extends Load<string>, R>(load: L, handlers: WhenHandlers<L, R>) => [when(load, handlers), handlers] as const
    export const table = { _: () => 1, [none]: () => 0 }
    export const methods = { ...Loads, guard: Loads.isLoaded, idle: Loads.constructor('idle'), loaded: make.loaded }
    export const text = matcher<Load<string>, string>({ loaded: (load) => load.value, _: () => '' })
    export const all = <T,>(load: Load<T>) => ({
      when: when(load, { idle: () => null, _: (rest) => rest }),
      fold: fold(load, { loaded: (l) => l.value }, (rest) => rest),
      whenValue: whenValue(loads[9]?.type, { idle: (tag) => tag, _: () => null }),
      none: when(loads[9], { _: (rest) => rest, [none]: () => null }),
      maybeOneOf: oneOf(load, [] as 'idle'[], () => 1),
      map: map(load, {}),
      transform: transform(load, {}),
      oneOf: oneOf(load, ['idle', 'loaded'], (either) => either),
      whenPair: whenPair(load, load, { loaded: { idle: (a) => a.value }, _: () => null }),
    })
    console.log(Loads.filter(loads, 'loaded').map(text).join())`,

  pattern: `import { allOf, anyOf, anything, arrayOf, cases, casesFor, fits, instanceOf, not, nullish, startsWith, typeOf } from '@unions/pattern'
    ${prelude}
    export const matchers = [anything, anyOf(1, 2), allOf({}, not(null)), arrayOf(typeOf('string')), instanceOf(Date), startsWith('a')] as const
    export const spread = [1, ...arrayOf(anything)] as const
    export const isLoaded = fits({ type: 'loaded' })
    export const start = cases(loads)
    export const chain = <T,>(load: Load<T>) => cases([load, 1 as 1 | 2]).on([{ type: 'loaded' }, 1], (pair) => pair)
    export const narrowed = (box: { load?: Load<string> }) => (fits(box, { load: { value: (v) => v > '' } }) ? box : null)
    export const absent = nullish
    export const isUser = fits({ id: typeOf('string'), tags: arrayOf(typeOf('string')) })
    export const begun = casesFor<Load<string>>().on({ type: 'idle' }, () => null)
    export const read = begun.otherwise((rest) => rest)
    export const marked = (input: { id: string } | [number] | null, id: string) => (fits(input, anyOf({ id }, [(n: number) => n > 0])) ? { input, copy: { ...input } } : null)
    export const present = <T,>(value: T | undefined) => cases(value).on(undefined, () => []).otherwise((found) => [found])
    export const rest = (box: { load: Load<string> }) => cases(box).on({ load: { type: 'idle' } }, () => null).otherwise((rest) => rest)
    console.log(cases(loads).on([anything, { type: 'loaded' }], ([, load]) => load.value).otherwise(() => ''))`,

  unplugin: `import { unions } from '@unions/unplugin'
    declare const console: { log(text: unknown): void }
    console.log(unions.esbuild({ debug: true }).name === '@unions/unplugin' && 'ok')`,

  'eslint-plugin': `import unions from '@unions/eslint-plugin'
    declare const console: { log(text: unknown): void }
    console.log(unions.configs.recommended.plugins?.['@unions'] === unions && 'ok')`,
}
