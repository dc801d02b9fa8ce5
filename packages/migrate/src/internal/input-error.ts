/** Stops a run before any file is changed. Its message is one line, with the cause and the remedy. */
export class InputError extends Error {}
