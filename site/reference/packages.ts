/** The packages in the reference, in the order that a reader is likely to need them. */
export const packages = ['helpers', 'core', 'pattern', 'guards', 'array', 'unplugin']
