import { appendFileSync } from 'node:fs'
import type { Reporter, TestModule } from 'vitest/node'

/** Appends this run's counts to the file named by `TEST_COUNTS`, for `.ci/run` to add up. */
export default class CountReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[], unhandledErrors: readonly unknown[]) {
    if (!process.env.TEST_COUNTS) return
    const inState = (module: TestModule, state: 'passed' | 'failed') =>
      [...module.children.allTests(state)].length
    let [passed, failed] = [0, unhandledErrors.length]
    for (const module of modules) {
      passed += inState(module, 'passed')
      // A file that fails to load has no tests, and is still a failure.
      failed += inState(module, 'failed') || Number(module.state() === 'failed')
    }
    appendFileSync(process.env.TEST_COUNTS, `${passed} ${failed}\n`)
  }
}
