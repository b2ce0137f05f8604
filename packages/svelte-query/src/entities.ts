import type { Entity, EntityId } from '@freshet/query-core'
import { entitySource } from '@freshet/query-core/internal'
import { createLive, toAccessor, type ClientInput, type Input, type LiveValue } from './bridge'
import { asCurrent } from './views'

/**
 * Gives an item with its pending writes, by its real or temporary id, if any query holds it. It
 * fetches nothing.
 *
 * @example
 * const task = createEntity(Task, () => id)
 * // <h1>{task.current?.title}</h1>
 */
export function createEntity<TItem>(
  entity: Entity<TItem>,
  id: Input<EntityId<NoInfer<TItem>> | undefined>,
  queryClient?: ClientInput,
): LiveValue<TItem | undefined> {
  const getId = toAccessor(id)
  const target = (): object => ({ entity, id: getId() })
  return createLive(entitySource, target, queryClient, asCurrent)
}
