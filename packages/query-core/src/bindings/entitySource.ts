import type { QueryClient } from '../client/queryClient'
import { EntityObserver } from '../features/entities/entityObserver'
import type { Entity } from '../features/entities/entityTypes'
import type { Source } from './source'

interface Target {
  entity: Entity<any>
  id: any
}

/** For bindings: one item. A server's render shows none, as it depends on which queries have rendered. */
export function entitySource(client: QueryClient, target: Target): Source<Target, unknown> {
  let observer = new EntityObserver(client, target.entity, target.id)
  let following: { listener(): void; stop(): void } | undefined
  return {
    subscribe(listener) {
      const own = (following = { listener, stop: observer.subscribe(listener) })
      return () => ((following = undefined), own.stop())
    },
    setOptions({ entity, id }) {
      observer = new EntityObserver(client, entity, id)
      following?.stop()
      if (following) following.stop = observer.subscribe(following.listener)
    },
    getCurrentResult: () => observer.getCurrentResult(),
    getServerRenderedResult: () => undefined,
  }
}
