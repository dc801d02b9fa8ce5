import ts from 'typescript'

/** The names that a block imports and never uses. Only the compiler sees that one is shadowed. */
export function unusedImportsIn(code: string) {
  const file = ts.createSourceFile('block.ts', code, ts.ScriptTarget.Latest)
  const options = { noUnusedLocals: true, noResolve: true, noLib: true, types: [] }
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => file }
  const imports = file.statements.filter(ts.isImportDeclaration)
  return ts
    .createProgram([file.fileName], options, host)
    .getSemanticDiagnostics(file)
    .filter(({ reportsUnnecessary }) => reportsUnnecessary)
    .filter(({ start = -1 }) => imports.some(({ pos, end }) => pos <= start && start < end))
    .map(({ start = 0, length = 0 }) => code.slice(start, start + length))
}
