import { prove } from './checking/prove.js'
import { InputError } from './input-error.js'
import { changeOf, type FileChange } from './output/changes.js'
import { showProgress } from './output/progress.js'
import { reportOf } from './output/report.js'
import { undeclaredPackages } from './output/undeclared.js'
import { freePrograms } from './project/memory.js'
import { missingPackages } from './project/packages.js'
import { loadProject, type Source } from './project/project.js'
import { findCaughtErrors } from './ts-pattern/caught-errors.js'
import { callsInComponents } from './ts-pattern/components.js'
import { findCalls } from './ts-pattern/find-calls.js'
import { importsTsPattern, outsideFiles } from './ts-pattern/outside-files.js'
import { uninstallAdvice } from './ts-pattern/remaining-uses.js'
import { storedPatternsFor } from './ts-pattern/stored-patterns.js'
import { missingTypesAdvice, requireSupportedVersion } from './ts-pattern/versions.js'

interface Migration {
  changes: FileChange[]
  /** In paragraphs. */
  report: string[]
}

/** Converts a project in memory. */
export function migrate(paths: string[], config: string | undefined): Migration {
  showProgress('Reading the project')
  const project = loadProject(config, paths)
  const { sources, subprojects } = project
  const selected = sources.filter(({ isSelected }) => isSelected)
  requirePatternPackage(selected)
  requireSupportedVersion(selected)

  const others = outsideFiles(project)
  const caught = findCaughtErrors(sources, others)
  const outside = others.filter(importsTsPattern)
  const found = selected.flatMap((source, done) => {
    if (done > 0 && source.subproject !== selected[done - 1]?.subproject) freePrograms(subprojects)
    showProgress('Converting', done, selected.length)
    return findCalls(source, caught)
  })
  const calls = found.map(({ candidate }) => candidate)
  const inSourceOrder = [...calls, ...storedPatternsFor(found, sources, outside)].sort(
    ({ node: one }, { node: other }) => one.pos - other.pos || other.end - one.end,
  )
  const edited = prove(inSourceOrder, project)
  const changes = sources.flatMap(({ file }) => {
    const text = edited.get(file.fileName)?.text ?? file.text
    return text === file.text ? [] : changeOf(file, text)
  })

  const report = [
    ...project.notes,
    ...reportOf(calls, callsInComponents(outside, project)),
    ...undeclaredPackages(changes),
    ...missingTypesAdvice(selected),
    uninstallAdvice(project, outside, changes),
  ]
  return { changes, report }
}

/** In a monorepo, some packages may have `@unions/pattern`. The calls in the others are then listed as left. */
function requirePatternPackage(sources: Source[]): void {
  const lackedBy = (source: Source): string[] => missingPackages('@unions/pattern', source)
  if (sources[0] && sources.every((source) => lackedBy(source).length > 0))
    throw new InputError(
      `The converted code needs ${lackedBy(sources[0]).join(' and ')}, which the project cannot import: install that, and run this again.`,
    )
}
