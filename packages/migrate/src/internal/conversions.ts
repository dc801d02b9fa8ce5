// The two things that can be converted.
import type { Node } from 'typescript'
import type { Candidate } from './candidate.js'
import type { FileChange } from './output/changes.js'
import type { LeftCall } from './output/place.js'
import { showProgress } from './output/progress.js'
import { freePrograms } from './project/memory.js'
import type { PackageName } from './project/packages.js'
import type { Project, Source } from './project/project.js'
import { findSwitches } from './switch/find-switches.js'
import { functionsSentIn } from './switch/no-imports.js'
import { findCaughtErrors } from './ts-pattern/caught-errors.js'
import { callsInComponents } from './ts-pattern/components.js'
import { findCalls } from './ts-pattern/find-calls.js'
import { outsideImporters } from './ts-pattern/outside-files.js'
import { uninstallAdvice } from './ts-pattern/remaining-uses.js'
import { storedPatternsFor } from './ts-pattern/stored-patterns.js'
import { missingTypesAdvice, requireSupportedVersion } from './ts-pattern/versions.js'

export interface Findings {
  /** What the report counts. */
  candidates: Candidate[]
  /** What has to be converted along with those. */
  supporting: Candidate[]
  /** What is of the kind, but not meant to be converted. */
  skipped: { node: Node; reason: string }[]
  /** What is counted as left, in files that the compiler does not read. */
  unread?: LeftCall[]
  /** The report's last paragraphs, once the changes are known. */
  advise(changes: FileChange[]): string[]
}

export interface ConversionOptions {
  /** Whether a `switch` with no `default` may throw for a tag that its type rules out. */
  throwOnUnknown?: boolean
}

export interface Conversion {
  /** What the report calls the candidates. */
  plural: string
  /** The package without which there is no point in starting. */
  needs: PackageName
  find(project: Project, options: ConversionOptions): Findings
}

export const conversions: Record<string, Conversion> = {
  'ts-pattern': {
    plural: 'ts-pattern calls',
    needs: '@unions/pattern',
    find(project) {
      const { sources } = project
      requireSupportedVersion(sources)
      const missingTypes = missingTypesAdvice(sources)
      const outside = outsideImporters(project)
      const caught = findCaughtErrors(sources, outside)
      const calls = readSelected(project, (source) => findCalls(source, caught)).flat()
      const candidates = calls.map(({ candidate }) => candidate)
      return {
        candidates,
        supporting: storedPatternsFor(calls, sources, outside),
        skipped: [],
        unread: callsInComponents(outside, project),
        advise: (changes) => [...missingTypes, uninstallAdvice(project, outside, changes)],
      }
    },
  },
  switch: {
    plural: 'switches that yield a value',
    needs: '@unions/helpers',
    find(project, { throwOnUnknown = false }) {
      const sent = new Map(readEach(project.sources, project, 'Reading', functionsSentIn).flat())
      const found = readSelected(project, (source) =>
        findSwitches(source, { throwOnUnknown, sent }),
      )
      const reason =
        'It yields no value: not every branch returns one, or assigns the same one variable.'
      const slower =
        'A match is slower than a switch, unless the bundler plugin @unions/unplugin compiles it. Add the plugin, or keep the switch where speed matters.'
      return {
        candidates: found.flatMap(({ candidates }) => candidates),
        supporting: [],
        skipped: found.flatMap(({ others }) => others).map((node) => ({ node, reason })),
        advise: (changes) => (changes.length > 0 ? [slower] : []),
      }
    },
  },
}

function readSelected<Found>(project: Project, read: (source: Source) => Found): Found[] {
  const selected = project.sources.filter(({ isSelected }) => isSelected)
  return readEach(selected, project, 'Converting', read)
}

function readEach<Found>(
  sources: Source[],
  { subprojects }: Project,
  step: string,
  read: (source: Source) => Found,
): Found[] {
  return sources.map((source, done) => {
    if (done > 0 && source.subproject !== sources[done - 1]?.subproject) freePrograms(subprojects)
    showProgress(step, done, sources.length)
    return read(source)
  })
}
