import {
  EntityObserver,
  noop,
  type Entity,
  type EntityId,
  type QueryClient,
} from '@freshet/query-core'
import { useMemo } from '../react'
import { useClient } from '../context/QueryClientProvider'
import { useStore } from '../useStore'

/**
 * Gives an item with its pending writes, by its real or temporary id, if any query holds it. It
 * fetches nothing.
 *
 * @example
 * const task = useEntity(Task, id)
 */
export function useEntity<TItem>(
  entity: Entity<TItem>,
  id: EntityId<NoInfer<TItem>> | undefined,
  queryClient?: QueryClient,
): TItem | undefined {
  const client = useClient(queryClient)
  const observer = useMemo(() => new EntityObserver(client, entity, id), [client, entity, id])
  return useStore(observer, observer.getCurrentResult, noop)
}
