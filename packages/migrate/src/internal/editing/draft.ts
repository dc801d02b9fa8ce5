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

export function draftOf(file: SourceFile, subproject: Subproject): Draft {
  return {
    file,
    subproject,
    get checker() {
      return subproject.checker
    },
    style: styleOf(file),
    localName: localNamesFor(file),
  }
}
