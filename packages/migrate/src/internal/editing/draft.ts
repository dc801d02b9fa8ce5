import type { SourceFile, TypeChecker } from 'typescript'
import type { Subproject } from '../project/subproject.js'
import { type ExportName, localNamesFor } from './import-names.js'
import { styleOf, type WritingStyle } from './style.js'

/** A file that is being converted, with what every rewrite in it needs to know. */
export interface Draft {
  file: SourceFile
  subproject: Subproject
  readonly checker: TypeChecker
  style: WritingStyle
  localName(name: ExportName): string
}

const drafts = new WeakMap<Subproject, Map<SourceFile, Draft>>()

export function draftOf(file: SourceFile, subproject: Subproject): Draft {
  const known = drafts.get(subproject) ?? new Map<SourceFile, Draft>()
  const draft = known.get(file) ?? {
    file,
    subproject,
    get checker() {
      return subproject.checker
    },
    style: styleOf(file),
    localName: localNamesFor(file),
  }
  drafts.set(subproject, known.set(file, draft))
  return draft
}
