// The compiler keeps the literal that an async function returns, or that a generator yields, only
// if every member of the expected type is a promise, or an iterator. That is never so for a
// `ResultHint`, so these handlers get another context. See
// docs/types.md#a-context-that-is-no-constraint.

import type { HiddenUntil } from '../hidden-until.js'

type Iterating<Each = unknown, Last = unknown> =
  | Iterable<Each>
  | Iterator<Each, Last, never>
  | AsyncIterable<Each>
  | AsyncIterator<Each, Last, never>
type AnyGenerator = Generator<never, never, unknown> & AsyncGenerator<never, never, unknown>

/**
 * The members of `Value` that the compiler would widen: `'sent'`, but not `string` or an object.
 */
type LiteralsIn<Value> = unknown extends Value
  ? never
  :
      | Exclude<Extract<Value, Widening>, object | OpenIn<Value, Widening>>
      | (boolean extends Value ? never : Extract<Value, boolean>)
type Widening = string | number | bigint
type OpenIn<Value, Wide> = Wide extends Value ? Wide : never

type Promised<Expected> = Expected extends PromiseLike<infer Value> ? Value : never
type Yielded<Expected> = Expected extends Iterating<infer Value> ? Value : never
type ReturnedAtEnd<Expected> = Expected extends Iterating<unknown, infer Value> ? Value : never

/**
 * An expected type also fixes what a generator can be sent, so it gets one only to keep a literal.
 */
type GeneratorResult<Expected> = [
  LiteralsIn<Yielded<Expected>> | LiteralsIn<ReturnedAtEnd<Expected>>,
] extends [never]
  ? never
  : Expected

/**
 * What an async handler or a generator must be told to return, or `never` if it needs no help. In
 * an `async` function, `Expected` is `'sent' | PromiseLike<'sent'>`. The intersection makes each
 * member a promise, and still shows `'sent'` to a handler that is not async.
 */
export type AsyncResult<Expected, Present = NonNullable<Expected>> = unknown extends Expected
  ? never
  : [Present] extends [PromiseLike<unknown>]
    ? Present
    : [Present, AnyGenerator] extends [Iterating, Present]
      ? GeneratorResult<Present>
      : [LiteralsIn<Promised<Present>>] extends [never]
        ? never
        : Present & Extract<Present, PromiseLike<unknown>>

type WithResult<Handler, Result> = Handler extends (value: infer Value) => unknown
  ? (value: Value) => Result
  : Handler extends (first: infer First, second: infer Second) => unknown
    ? (first: First, second: Second) => Result
    : never

/** Any function. The compiler takes no context from a type whose signatures differ as these do. */
type NoContext = { (...values: never): unknown; <_Unused>(...values: never): unknown }

/** Accepts what `Handler` does, but tells an async one which literals are `Expected`. */
export type AsyncHandler<Handler, Expected> = [AsyncResult<Expected>] extends [never]
  ? Handler
  : WithResult<Handler, HiddenUntil<AsyncResult<Expected>, Handler>> | (NoContext & Handler)

/**
 * The same for each handler in a table. Until its `Names` are known the table is only a context,
 * and must hold nothing but the result, as a spread `oneOf` infers from all that it sees.
 */
export type AsyncTable<Table, Expected, Names> = [AsyncResult<Expected>] extends [never]
  ? Table
  : NotInferredFrom<{
      [Name in keyof Table]: [Names] extends [never]
        ? WithResult<Table[Name], AsyncResult<Expected>>
        : AsyncHandler<Table[Name], Expected>
    }>

/**
 * `Table`, which inference and a generic handler see as a mere `object`. See
 * docs/types.md#hiding-a-type-from-inference.
 */
export type NotInferredFrom<Table> = [Table] extends [infer Shown extends object] ? Shown : never
