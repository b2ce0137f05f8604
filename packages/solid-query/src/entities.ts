import type { Entity, EntityId } from '@freshet/query-core'
import { entitySource } from '@freshet/query-core/internal'
import type { Accessor } from 'solid-js'
import { follow, type Client } from './bridge'

/**
 * Gives an item with its pending writes, by its real or temporary id, if any query holds it. It
 * fetches nothing.
 *
 * @example
 * const task = useEntity(Task, () => props.id)
 * // <h1>{task()?.title}</h1>
 */
export function useEntity<TItem>(
  entity: Entity<TItem>,
  id: Accessor<EntityId<NoInfer<TItem>> | undefined>,
  queryClient?: Client,
): Accessor<TItem | undefined> {
  return follow(entitySource, () => ({ entity, id: id() }), queryClient)
}
