// Compiles the project in memory, with a chosen set of candidates converted.
import type { Program } from 'typescript'
import type { Candidate } from '../candidate.js'
import { applyRewrites, type EditedFile } from '../editing/apply.js'
import type { Draft } from '../editing/draft.js'
import type { Rewrite } from '../editing/rewrite.js'
import { showProgress } from '../output/progress.js'
import { freePrograms } from '../project/memory.js'
import type { Project } from '../project/project.js'
import type { Subproject } from '../project/subproject.js'
import { type Problem, problemsIn } from './problems.js'

export class Trials {
  private readonly project: Project
  private readonly edited = new Map<string, EditedFile & { rewrites: Rewrite[] }>()
  /** For the files as they are now edited. Only one is kept, as each is as large as the project. */
  private current: { subproject: Subproject; program: Program } | undefined
  private readonly problemsNow = new Map<string, Problem[]>()
  private readonly problemsBefore = new Map<string, Set<string>>()

  constructor(project: Project) {
    this.project = project
  }

  /** Converts these candidates, which are in source order, and no others. */
  convert(candidates: Candidate[]): ReadonlyMap<string, EditedFile> {
    const byFile = new Map<string, { draft: Draft; rewrites: Rewrite[] }>()
    for (const { draft, rewrites } of candidates) {
      const entry = byFile.get(draft.file.fileName) ?? { draft, rewrites: [] }
      entry.rewrites.push(rewrites[0] as Rewrite)
      byFile.set(draft.file.fileName, entry)
    }

    for (const fileName of new Set([...this.edited.keys(), ...byFile.keys()])) {
      const { draft, rewrites = [] } = byFile.get(fileName) ?? {}
      const applied = this.edited.get(fileName)?.rewrites
      if (applied?.length === rewrites.length && applied.every((it, at) => it === rewrites[at]))
        continue
      if (draft) this.edited.set(fileName, { ...applyRewrites(draft, rewrites), rewrites })
      else this.edited.delete(fileName)
      this.current = undefined
      this.problemsNow.clear()
    }
    return this.edited
  }

  /** The errors in these files that they did not have before. */
  newProblems(fileNames: string[], step: string): Problem[] {
    return this.project.subprojects.flatMap((subproject, index) => {
      const keyOf = (fileName: string): string => `${index} ${fileName}`
      const own = fileNames.filter((fileName) => subproject.files.has(fileName))
      const problems = own.flatMap((fileName, done) => {
        showProgress(step, done, own.length)
        const now =
          this.problemsNow.get(keyOf(fileName)) ??
          problemsIn(this.programOf(subproject), fileName, this.edited.get(fileName))
        this.problemsNow.set(keyOf(fileName), now)
        return now
      })

      // Most files have no error now, and so need not be checked as they were.
      const unknown = [...new Set(problems.map(({ fileName }) => fileName))].filter(
        (fileName) => !this.problemsBefore.has(keyOf(fileName)),
      )
      if (unknown.length > 0) this.dropProgram()
      for (const fileName of unknown) {
        const before = problemsIn(subproject.original, fileName)
        this.problemsBefore.set(keyOf(fileName), new Set(before.map(({ id }) => id)))
      }
      return problems.filter(
        ({ fileName, id }) => !this.problemsBefore.get(keyOf(fileName))?.has(id),
      )
    })
  }

  /** Makes room for another program. */
  private dropProgram(): void {
    this.current = undefined
    freePrograms(this.project.subprojects)
  }

  private programOf(subproject: Subproject): Program {
    if (this.current?.subproject !== subproject) {
      this.dropProgram()
      const texts = new Map([...this.edited].map(([fileName, { text }]) => [fileName, text]))
      this.current = { subproject, program: subproject.compile(texts) }
    }
    return this.current.program
  }
}
