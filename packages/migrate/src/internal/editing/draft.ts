import type { Program, SourceFile, TypeChecker } from 'typescript'
import { type ExportName, localNamesFor } from './import-names.js'
import { type FileStyle, styleOf } from './style.js'

/** A file that is being converted, with what every rewrite in it needs to know. */
export interface Draft {
  file: SourceFile
  program: Program
  checker: TypeChecker
  style: FileStyle
  localName(name: ExportName): string
}

const drafts = new WeakMap<Program, Map<SourceFile, Draft>>()

export function draftOf(file: SourceFile, program: Program): Draft {
  const known = drafts.get(program) ?? new Map<SourceFile, Draft>()
  const draft = known.get(file) ?? {
    file,
    program,
    checker: program.getTypeChecker(),
    style: styleOf(file),
    localName: localNamesFor(file),
  }
  drafts.set(program, known.set(file, draft))
  return draft
}
