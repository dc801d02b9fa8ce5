import type { CompilerOptions, Program, SourceFile, TypeChecker } from 'typescript'
import type { Compile } from './compiler.js'

/**
 * One `tsconfig.json`: the project's own, or one that it references. The types that a program has
 * worked out take most of a run's memory, so nothing else keeps its program or its checker.
 */
export class Subproject {
  /** Makes a program with some files changed. */
  readonly compile: Compile
  readonly options: CompilerOptions
  /** By name, as they are on disk. Every program that is made of them has these same nodes. */
  readonly files: ReadonlyMap<string, SourceFile>
  private held: Program | undefined

  constructor(compile: Compile) {
    this.compile = compile
    this.options = this.original.getCompilerOptions()
    this.files = new Map(this.original.getSourceFiles().map((file) => [file.fileName, file]))
    // This links each node to its parent.
    this.original.getTypeChecker()
  }

  /** Its program, with every file as it is on disk. */
  get original(): Program {
    this.held ??= this.compile(new Map())
    return this.held
  }

  get checker(): TypeChecker {
    return this.original.getTypeChecker()
  }

  /** Lets the original program be freed. It is made again if it is needed. */
  release(): void {
    this.held = undefined
  }
}
