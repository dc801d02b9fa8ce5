import type { Diagnostic, Program } from 'typescript'
import type { EditedFile } from '../editing/apply.js'
import { ts } from '../project/typescript.js'

/** A compile error. It holds nothing of its program, so that the program can be freed. */
export interface Problem {
  fileName: string
  /** Its position in the file as it is on disk. */
  position: number
  /** The same for the same error, in whichever version of the file. */
  id: string
  message: string
}

export function problemsIn(program: Program, fileName: string, edited?: EditedFile): Problem[] {
  const file = program.getSourceFile(fileName)
  if (!file) return []
  const { declaration, composite } = program.getCompilerOptions()
  const diagnostics: Diagnostic[] = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...(declaration || composite ? program.getDeclarationDiagnostics(file) : []),
  ]
  return diagnostics
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .map(({ start = 0, code, messageText }) => {
      const position = edited?.originalPosition(start) ?? start
      return {
        fileName,
        position,
        id: `${fileName}:${position}:${code}`,
        message: typeof messageText === 'string' ? messageText : messageText.messageText,
      }
    })
}
