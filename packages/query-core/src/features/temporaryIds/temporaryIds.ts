import { readKey } from '../../client/keyReaders'
import type { QueryClient } from '../../client/queryClient'
import type { QueryKey } from '../../keys/key'
import type { Creation } from './creation'
import { Creations } from './creations'
import { PREFIX } from './idsInValues'

/**
 * Whether `id` stands in for that of an item which the server has not created yet.
 *
 * @example
 * <li aria-busy={isTemporaryId(task.id)}>
 */
export function isTemporaryId(id: unknown): boolean {
  return typeof id === 'string' && id.startsWith(PREFIX)
}

/**
 * The real id behind a temporary one, if the server has given it by now, and otherwise `id`.
 *
 * @example
 * const open = tasks.find((task) => task.id === resolveId(client, openId))
 */
export function resolveId<TId>(client: QueryClient, id: TId): TId {
  return (Creations.of(client).find(id)?.realId ?? id) as TId
}

/**
 * One value for an item before and after it gets its real id, to use as the key of its row. Where two
 * kinds of item can have the same id, give the `queryKey` that `optimisticCreate` was given.
 *
 * @example
 * tasks.map((task) => <Row key={stableId(client, task.id)} task={task} />)
 */
export function stableId<TId>(client: QueryClient, id: TId, queryKey?: QueryKey): TId | string {
  const creations = Creations.of(client)
  const isInList = ({ list }: Creation): boolean =>
    !queryKey || creations.isSameList(list, readKey(client, queryKey))
  return creations.withRealId(id)?.findLast(isInList)?.temporaryId ?? id
}
