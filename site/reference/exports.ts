// Reads the packages' doc comments with TypeDoc.
import { fileURLToPath } from 'node:url'
import { Application, type DeclarationReflection, OptionDefaults, ReflectionKind } from 'typedoc'
import { packages } from './packages.js'

export interface Export {
  /** The package's name, without its scope. */
  from: string
  declaration: DeclarationReflection
}

export const isType = ({ declaration }: Export): boolean =>
  declaration.kindOf([ReflectionKind.TypeAlias, ReflectionKind.Interface])

/** Every export that is not `@hidden`, under the package that declares it. */
export async function readExports(): Promise<Export[]> {
  const folder = fileURLToPath(new URL('../../packages/', import.meta.url)).replaceAll('\\', '/')
  const app = await Application.bootstrapWithPlugins({
    entryPoints: packages.map((name) => `${folder}${name}/src/index.ts`),
    tsconfig: `${folder}tsconfig.json`,
    blockTags: [...OptionDefaults.blockTags, '@signature'],
    modifierTags: [...OptionDefaults.modifierTags, '@declarationOnly'],
    // What one package passes on from another comes from that one's build.
    externalPattern: ['**/dist/**', '**/node_modules/**'],
    excludeExternals: true,
    disableSources: true,
    skipErrorChecking: true,
    sort: ['source-order'],
    logLevel: 'Warn',
  })
  const project = await app.convert()
  if (!project || app.logger.hasErrors() || app.logger.hasWarnings())
    throw new Error('TypeDoc could not read the doc comments')

  return packages.flatMap((from) =>
    (project.children?.find(({ name }) => name === `${from}/src`)?.children ?? [])
      .filter((declaration) => !declaration.kindOf(ReflectionKind.Reference))
      .sort((a, b) => a.name.localeCompare(b.name, 'en'))
      .map((declaration) => ({ from, declaration })),
  )
}
