import type { DefaultKey } from '@unions/core'
import type { KeyArgument } from '@unions/core/internal'
import type { RequireCompleteList, TagList } from './internal/tag-list.js'

/**
 * Lists a union's tags at run time, as for a dropdown. It does not compile unless each tag is in the
 * list once.
 *
 * Call it twice: `listTags<Job>()(['queued', 'done'])`. The first call names the union, which may also
 * be one of bare values, such as `'asc' | 'desc'`. Name the key too if it is neither `type` nor `tag`.
 *
 * @signature listTags<Union>()
 * @signature listTags<Union, Key>()
 * @returns A function that takes the tags, in the order that you want. It returns that same array,
 *   typed as a `readonly` tuple.
 * @example
 * ```ts
 * import { listTags } from '@unions/helpers'
 *
 * type Job = { type: 'queued' } | { type: 'done'; seconds: number }
 * listTags<Job>()(['queued', 'done']) // => ['queued', 'done']
 * listTags<PromiseSettledResult<Date>, 'status'>()(['rejected', 'fulfilled']).length // => 2
 * listTags<'asc' | 'desc'>()(['asc', 'desc'])[0] // => 'asc'
 * ```
 */
export function listTags<
  Union,
  Key extends KeyArgument<Union, Key> | DefaultKey<Union> = DefaultKey<Union>,
>(): <const List extends TagList<Union, Key>>(
  this: RequireCompleteList<Union, Key, List>,
  tags: List,
) => List
export function listTags(): unknown {
  return (tags: unknown) => tags
}
