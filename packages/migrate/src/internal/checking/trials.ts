// Compiles the project in memory, with a chosen set of candidates converted.
import type { Program } from 'typescript'
import type { Candidate } from '../candidate.js'
import { applyRewrites, type EditedFile } from '../editing/apply.js'
import type { Draft } from '../editing/draft.js'
import type { Rewrite } from '../editing/rewrite.js'
import { showProgress } from '../output/progress.js'
import type { Project, Subproject } from '../project/project.js'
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
    const found: Problem[] = []
    for (const [index, subproject] of this.project.subprojects.entries()) {
      const own = fileNames.filter((fileName) => subproject.original.getSourceFile(fileName))
      for (const [done, fileName] of own.entries()) {
        showProgress(step, done, own.length)
        const key = `${index} ${fileName}`
        const now =
          this.problemsNow.get(key) ??
          problemsIn(this.programOf(subproject), fileName, this.edited.get(fileName))
        this.problemsNow.set(key, now)
        if (now.length === 0) continue

        // Most files have no error now, and so need not be checked as they were.
        const before =
          this.problemsBefore.get(key) ??
          new Set(problemsIn(subproject.original, fileName).map(({ id }) => id))
        this.problemsBefore.set(key, before)
        found.push(...now.filter(({ id }) => !before.has(id)))
      }
    }
    return found
  }

  private programOf(subproject: Subproject): Program {
    if (this.current?.subproject !== subproject) {
      this.current = undefined
      const texts = new Map([...this.edited].map(([fileName, { text }]) => [fileName, text]))
      this.current = { subproject, program: subproject.compile(texts) }
    }
    return this.current.program
  }
}
