import type { QueryClient } from '../../client/queryClient'
import { resolveId } from '../temporaryIds/temporaryIds'
import { tableFor } from './defineEntity'
import type { Entity, EntityId } from './entityTypes'

/**
 * Follows one item, wherever a query holds it. It fetches nothing.
 *
 * @example
 * const stop = new EntityObserver(client, Task, 7).subscribe((task) => render(task))
 */
export class EntityObserver<TItem> {
  readonly #client: QueryClient
  readonly #entity: Entity<TItem>
  readonly #id: EntityId<TItem> | undefined

  constructor(client: QueryClient, entity: Entity<TItem>, id: EntityId<TItem> | undefined) {
    this.#client = client
    this.#entity = entity
    this.#id = id
  }

  /** The item with its pending writes, or nothing if no query holds it. */
  readonly getCurrentResult = (): TItem | undefined => this.#entity.get(this.#client, this.#id!)

  /** Calls `listener` whenever the item has changed. Gives the function that stops that. */
  readonly subscribe = (listener: (item: TItem | undefined) => void): (() => void) => {
    const { listeners } = tableFor(this.#client, this.#entity)
    const id = String(resolveId(this.#client, this.#id))
    let last = this.getCurrentResult()
    const onChange = (): void => {
      const item = this.getCurrentResult()
      if (item !== last && ofItem.has(onChange)) listener((last = item))
    }
    const ofItem = listeners.get(id) ?? new Set()
    listeners.set(id, ofItem.add(onChange))
    return () => void (ofItem.delete(onChange) && !ofItem.size && listeners.delete(id))
  }
}
