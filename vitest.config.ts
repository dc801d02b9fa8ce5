import { defineConfig } from 'vitest/config'

// Tests import the packages by name, so they run against the build that users get.
export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 600_000,
    // By default Vitest leaves one core free, which is half of a machine that has two.
    maxWorkers: '100%',
    reporters: ['dot', './tests/support/count-reporter.ts'],
    projects: [
      {
        extends: true,
        test: {
          name: 'quick',
          include: ['{packages,examples,tests}/**/*.test.ts'],
          exclude: ['**/node_modules/**', '**/*.{slow,browser}.test.ts'],
          typecheck: {
            enabled: true,
            include: ['{packages,tests}/**/*.test-d.ts'],
            tsconfig: 'tests/types/tsconfig.json',
          },
        },
      },
      {
        extends: true,
        test: {
          name: 'slow',
          include: ['{packages,tests}/**/*.slow.test.ts'],
          testTimeout: 600_000,
        },
      },
      {
        extends: true,
        test: { name: 'browser', include: ['{examples,tests}/**/*.browser.test.ts'] },
      },
    ],
  },
})
