// A released `@unions/helpers` lacks two exports that rewritten code calls.
import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'

/** An expression that does the same as each, given the name under which `when` is imported. */
const standIns: Record<string, (when: string) => string> = {
  checkTag: (when) => `((type) => (${when}({ type }, { _() {} }), type))`,
  UnhandledVariantError: (when) =>
    `(function (variant, type) { try { ${when}({ type: type ?? "" + type }, {}); } catch (error) { if ("variant" in error) error.variant = variant; return error; } })`,
}

const isNewerByFolder = new Map<string, boolean>()

/** Whether the `@unions/helpers` that a file would get is known to export those two. */
function isNewer(file: string): boolean {
  const folder = dirname(file)
  if (!isNewerByFolder.has(folder)) {
    try {
      isNewerByFolder.set(folder, 'checkTag' in createRequire(resolve(file))('@unions/helpers'))
    } catch {
      isNewerByFolder.set(folder, false)
    }
  }
  return isNewerByFolder.get(folder) === true
}

/** The stand-in for an export, if the file may not be able to import it. */
export function standInFor(
  file: string,
  from: string,
  exported: string,
): ((when: string) => string) | undefined {
  return from === '@unions/helpers' && !isNewer(file) ? standIns[exported] : undefined
}
