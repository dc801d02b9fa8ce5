import { prove } from './checking/prove.js'
import type { Conversion, ConversionOptions } from './conversions.js'
import { InputError } from './input-error.js'
import { changeOf, type FileChange } from './output/changes.js'
import { showProgress } from './output/progress.js'
import { reportOf } from './output/report.js'
import { undeclaredPackages } from './output/undeclared.js'
import { missingPackages, type PackageName } from './project/packages.js'
import { loadProject, type Project } from './project/project.js'

export interface Migration {
  changes: FileChange[]
  /** In paragraphs. */
  report: string[]
}

/** Converts a project in memory. */
export function migrate(
  conversion: Conversion,
  paths: string[],
  config: string | undefined,
  options: ConversionOptions,
): Migration {
  showProgress('Reading the project')
  const project = loadProject(config, paths)
  const missing = lackedEverywhere(conversion.needs, project)
  if (missing.length > 0)
    throw new InputError(
      `The converted code needs ${missing.join(' and ')}, which the project cannot import: install that, and run this again.`,
    )

  const findings = conversion.find(project, options)
  const inSourceOrder = [...findings.candidates, ...findings.supporting].sort(
    ({ node: one }, { node: other }) => one.pos - other.pos || other.end - one.end,
  )
  const edited = prove(inSourceOrder, project)
  const changes = project.sources.flatMap(({ file }) => {
    const text = edited.get(file.fileName)?.text ?? file.text
    return text === file.text ? [] : changeOf(file, text)
  })

  const report = [
    ...project.notes,
    ...reportOf(findings, conversion.plural),
    ...undeclaredPackages(changes),
    ...findings.advise(changes),
  ]
  return { changes, report }
}

/** In a monorepo, some packages may have it. The calls in the others are then listed as left. */
function lackedEverywhere(name: PackageName, { sources }: Project): string[] {
  const lacked = sources.filter((it) => it.isSelected).map((it) => missingPackages(name, it))
  return lacked.every((names) => names.length > 0) ? (lacked[0] ?? []) : []
}
