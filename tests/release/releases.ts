/** Every released commit, oldest first. */
export const releases = ['a6d8976', 'f0bc2e6', 'fa3f292', 'eb50b2a']

/** What has been broken on purpose. The changelogs say what users gain, and what to write. */
export const breaks = [
  'tag as the default key of a union that is not { tag, data }',
  'a computed name of a wide type, as if it covered every tag',
  'String and its kin, an async function or a bare schema as a pattern or a test',
  'the TypeError from whenValue for an object, where there is a _',
  'an inherited method being passed over in silence',
  'exact types in a chain with more than 64 combinations left',
  'steps ignoring a return in finally',
  'a recommended lint config that misses mistakes',
  'unions-migrate switch',
  "core's deprecated internal names",
] as const

/** The examples that no longer hold, each by the name of its test, with the break that ended it. */
export const skipped: Record<string, (typeof breaks)[number]> = {
  ...Object.fromEntries(
    [12, 13, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 29, 30, 32, 33].map((block) => [
      `a6d8976 packages/core/README.md ${block}`,
      "core's deprecated internal names",
    ]),
  ),
  'fa3f292 packages/eslint-plugin/README.md 7':
    'String and its kin, an async function or a bare schema as a pattern or a test',
}
