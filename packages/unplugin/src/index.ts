export { type Options, unions } from './plugin.js'
