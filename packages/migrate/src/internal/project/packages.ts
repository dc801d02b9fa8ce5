import { dirname } from 'node:path'
import type { SourceFile } from 'typescript'
import type { Source } from './project.js'
import { ts } from './typescript.js'

export type PackageName = '@unions/helpers' | '@unions/pattern'

type Importer = Pick<Source, 'file' | 'subproject'>

/** Without these a package's types would be `any`, and every conversion would seem to compile. */
const dependencies = {
  '@unions/helpers': ['@unions/core', '@unions/array'],
  '@unions/pattern': ['@unions/core'],
}

/** What must be installed before a file can import a package: that package, or what it needs. */
export function missingPackages(name: PackageName, { file, subproject }: Importer): string[] {
  const typesOf = (wanted: string, from: string): string | undefined =>
    ts.resolveModuleName(wanted, from, subproject.options, ts.sys).resolvedModule?.resolvedFileName
  const found = typesOf(name, file.fileName)
  return found ? dependencies[name].filter((each) => !typesOf(each, found)) : [name]
}

/** The `package.json` of a file, if npm would publish that package. */
export function publishedManifestOf({ fileName }: SourceFile): string | undefined {
  const path = ts.findConfigFile(dirname(fileName), ts.sys.fileExists, 'package.json')
  const manifest = path && ts.readConfigFile(path, ts.sys.readFile).config
  return manifest?.name && manifest.version && !manifest.private ? path : undefined
}
