import type { Entity, EntityId, QueryClient } from '@freshet/query-core'
import { entitySource } from '@freshet/query-core/internal'
import { toValue, type MaybeRefOrGetter, type Ref } from 'vue'
import { toResultRef, useSource } from './bridge'

/**
 * Gives an item with its pending writes as a read-only ref, by its real or temporary id, if any query
 * holds it. It fetches nothing.
 *
 * @example
 * const task = useEntity(Task, () => props.id)
 */
export function useEntity<TItem>(
  entity: Entity<TItem>,
  id: MaybeRefOrGetter<EntityId<NoInfer<TItem>> | undefined>,
  queryClient?: QueryClient,
): Readonly<Ref<TItem | undefined>> {
  return toResultRef(useSource(entitySource, () => ({ entity, id: toValue(id) }), queryClient))
}
