// Values as the code behind a typed signature sees them.

export type UntypedObject = Record<PropertyKey, unknown>
export type UntypedHandler = (value: unknown) => unknown
