import { vi } from 'vitest'

/** The lines that the plugin's `debug` option prints during a build, without their prefix. */
export async function printedByDebug(build: () => Promise<unknown>) {
  const info = vi.spyOn(console, 'info').mockImplementation(() => {})
  try {
    await build()
    return info.mock.calls.map(([line]) => line.replace('[@unions/unplugin] ', ''))
  } finally {
    info.mockRestore()
  }
}
