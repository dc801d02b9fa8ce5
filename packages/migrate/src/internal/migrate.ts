import { prove } from './checking/prove.js'
import { InputError } from './input-error.js'
import { changeOf, type FileChange } from './output/changes.js'
import { showProgress } from './output/progress.js'
import { reportOf } from './output/report.js'
import { undeclaredPackages } from './output/undeclared.js'
import { missingPackages } from './project/packages.js'
import { loadProject, type Project } from './project/project.js'
import { findingsIn } from './ts-pattern/findings.js'

interface Migration {
  changes: FileChange[]
  /** In paragraphs. */
  report: string[]
}

/** Converts a project in memory. */
export function migrate(paths: string[], config: string | undefined): Migration {
  showProgress('Reading the project')
  const project = loadProject(config, paths)
  const missing = lackedEverywhere(project)
  if (missing.length > 0)
    throw new InputError(
      `The converted code needs ${missing.join(' and ')}, which the project cannot import: install that, and run this again.`,
    )

  const findings = findingsIn(project)
  const inSourceOrder = [...findings.calls, ...findings.storedPatterns].sort(
    ({ node: one }, { node: other }) => one.pos - other.pos || other.end - one.end,
  )
  const edited = prove(inSourceOrder, project)
  const changes = project.sources.flatMap(({ file }) => {
    const text = edited.get(file.fileName)?.text ?? file.text
    return text === file.text ? [] : changeOf(file, text)
  })

  const report = [
    ...project.notes,
    ...reportOf(findings.calls, findings.unread),
    ...undeclaredPackages(changes),
    ...findings.advise(changes),
  ]
  return { changes, report }
}

/** In a monorepo, some packages may have `@unions/pattern`. The calls in the others are then listed as left. */
function lackedEverywhere({ sources }: Project): string[] {
  const lacked = sources
    .filter((it) => it.isSelected)
    .map((it) => missingPackages('@unions/pattern', it))
  return lacked.every((names) => names.length > 0) ? (lacked[0] ?? []) : []
}
