import { InputError } from '../input-error.js'
import { shownPath } from '../output/place.js'
import type { Source } from '../project/project.js'
import { ts } from '../project/typescript.js'

/** The major versions whose behaviour is known, and tested. */
const supported = [4, 5]

function versionFor({ file, subproject }: Pick<Source, 'file' | 'subproject'>): string | undefined {
  return ts.resolveModuleName('ts-pattern', file.fileName, subproject.options, ts.sys)
    .resolvedModule?.packageId?.version
}

export function requireSupportedVersion(sources: Source[]): void {
  for (const source of sources) {
    const version =
      source.isSelected && source.file.text.includes('ts-pattern') && versionFor(source)
    if (version && !supported.includes(Number.parseInt(version, 10)))
      throw new InputError(
        `${shownPath(source.file.fileName)} uses ts-pattern ${version}, and this converts only versions ${supported.join(' and ')}: install one of those first.`,
      )
  }
}
