/**
 * Every released commit, and which of its tests are run again: those beside its `packages`, and its
 * other `tests` and `slowTests`. More than `atLeast` quick ones must pass. One is `skipped`, by name
 * and with the reason, only if it no longer holds though no program breaks.
 */
export const releases = [
  {
    commit: 'a6d8976',
    packages: ['core', 'guards', 'array', 'helpers'],
    tests: ['tests/types', 'tests/examples'],
    atLeast: 150,
    skipped: {
      'a wrong result is reported on its handler':
        'The context is now a hint to the handlers, so the error is on the assignment.',
    },
  },
  {
    commit: 'f0bc2e6',
    // The plugin's own tests run its released source, so they show that its output still works.
    // Those in `tests/plugin` run today's plugin.
    packages: ['core', 'guards', 'array', 'helpers', 'pattern', 'unplugin'],
    tests: ['types', 'examples', 'plugin', 'none', 'schemas', 'spies'].map(
      (name) => `tests/${name}`,
    ),
    atLeast: 450,
    skipped: {
      ";<S extends Ten['type']>(s: S) => whenValue(s, { _: () => 1 }) says: widen it to its union":
        'whenValue now takes a generic value, so this compiles.',
      'generated tables':
        'Some put a oneOf in match, which did not compile then. Its handler now gets the whole variant.',
    },
  },
  {
    commit: 'fa3f292',
    packages: ['core', 'guards', 'array', 'helpers', 'pattern', 'unplugin'],
    // The codemod's fixtures are left out: its arguments are promised, but not what it writes.
    tests: ['types', 'examples', 'plugin', 'none', 'schemas', 'spies', 'lint-rules']
      .concat('migrate/bad-input')
      .map((name) => `tests/${name}`),
    slowTests: ['tests/migrate/output', 'tests/lint-rules/setups'],
    atLeast: 550,
    skipped: Object.fromEntries(
      ['chain', 'enum', 'matcher', 'table'].map((name) => [
        `${name}.before.js`,
        "It compares the text of the plugin's output, of which only the behaviour is promised.",
      ]),
    ),
  },
]
