import { createFilter } from '@rollup/pluginutils'
import type { Options } from '../../options.js'

export function isIncluded({ include, exclude }: Options): (file: string) => boolean {
  return createFilter(include, exclude)
}
