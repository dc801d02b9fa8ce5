// The compiler does not see that no string is both `data-${string}` and `tool-${string}`. The text
// before a template's first placeholder shows it, or that after its last.

import type { IsOpenEnded, Unbranded } from '@unions/core/internal'

/** The values that two primitive types share. */
export type SharedValues<First, Second> = First & Second extends never
  ? never
  : MayOverlap<Unbranded<First>, Unbranded<Second>> extends true
    ? First & Second
    : never
type MayOverlap<First, Second> = string extends First | Second
  ? true
  : MayStartAlike<First, Second> extends true
    ? MayEndAlike<First, Second>
    : false

/** Each step takes one character, or one placeholder. */
type MayStartAlike<First, Second> = [First, Second] extends [
  `${infer One}${infer FirstRest}`,
  `${infer Other}${infer SecondRest}`,
]
  ? IsOpenEnded<One> extends true
    ? MayStartWith<One, Other>
    : IsOpenEnded<Other> extends true
      ? MayStartWith<Other, One>
      : One extends Other
        ? MayStartAlike<FirstRest, SecondRest>
        : false
  : true
type MayStartWith<Placeholder, Part extends string> = Placeholder extends `${number}`
  ? `${Part}1` extends `${number}`
    ? true
    : IsOpenEnded<Part>
  : true

type MayEndAlike<First, Second> =
  Closing<First> extends `${string}${Closing<Second>}`
    ? true
    : Closing<Second> extends `${string}${Closing<First>}`
      ? true
      : false

/** The text after the last placeholder. */
type Closing<Template, Text extends string = ''> = Template extends `${infer Next}${infer Rest}`
  ? Closing<Rest, IsOpenEnded<Next> extends true ? '' : `${Text}${Next}`>
  : Template extends ''
    ? Text
    : ''
