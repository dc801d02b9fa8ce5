import type { ResolvedModuleFull } from 'typescript'
import { InputError } from '../input-error.js'
import { shownPath } from '../output/place.js'
import type { Source } from '../project/project.js'
import { ts } from '../project/typescript.js'
import { importsTsPattern } from './outside-files.js'

/** The major versions whose behaviour is known, and tested. */
const supported = [4, 5]

function resolvedFrom({ file, subproject }: Source): ResolvedModuleFull | undefined {
  const { fileName, impliedNodeFormat } = file
  return ts.resolveModuleName(
    'ts-pattern',
    fileName,
    subproject.options,
    ts.sys,
    undefined,
    undefined,
    impliedNodeFormat,
  ).resolvedModule
}

export function requireSupportedVersion(sources: Source[]): void {
  for (const source of sources) {
    const version =
      source.file.text.includes('ts-pattern') && resolvedFrom(source)?.packageId?.version
    if (version && !supported.includes(Number.parseInt(version, 10)))
      throw new InputError(
        `${shownPath(source.file.fileName)} uses ts-pattern ${version}, and this converts only versions ${supported.join(' and ')}: install one of those first.`,
      )
  }
}

/** Calls are known by their types. Early releases of ts-pattern 4 hide those from `nodenext`. */
export function missingTypesAdvice(sources: Source[]): string[] {
  const blind = sources.find(
    (source) => importsTsPattern(source.file) && !resolvedFrom(source)?.extension.endsWith('ts'),
  )
  if (!blind) return []
  return [
    `The compiler finds no types for ts-pattern from ${shownPath(blind.file.fileName)}, so the calls in such files are not counted. Install it there, or update it.`,
  ]
}
