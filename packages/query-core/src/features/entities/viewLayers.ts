import type { Layer } from '../../query/layer'
import { LayerStack } from '../../query/layerStack'
import { markOverlap } from '../../query/overlap'
import type { Move } from './change'
import type { EntityWrite } from './entityWrite'
import type { Item } from './item'
import type { View } from './view'

const isBefore = (a: EntityWrite, b: EntityWrite): boolean =>
  (a.effects.order - b.effects.order || a.sequence - b.sequence) < 0

/**
 * The layers that entity writes have on one query. They make it distrust responses as any layer does.
 * Their updaters only run between layers of other kinds: alone, all are applied in one pass.
 */
export class ViewLayers {
  readonly #view: View
  readonly #byWrite = new Map<EntityWrite, Layer & { items: Set<Item> }>()
  readonly #byItem = new Map<Item, readonly EntityWrite[]>()

  constructor(view: View) {
    this.#view = view
  }

  get items(): Item[] {
    return [...this.#byItem.keys()]
  }

  get areAlone(): boolean {
    return (this.#view.query.layers?.all.length ?? 0) === this.#byWrite.size
  }

  get size(): number {
    return this.#byWrite.size
  }

  has(item: Item): boolean {
    return this.#byItem.has(item)
  }

  /** From the confirmed data to what is shown. */
  get moves(): Move[] {
    return this.items.map((item) => ({ item, from: item.value, to: item.shown }))
  }

  /** Says which writes bear on the query through `item`. */
  set(item: Item, writes: readonly EntityWrite[]): void {
    const { query } = this.#view
    const kept = new Set(writes)
    for (const write of this.#byItem.get(item) ?? []) {
      const layer = this.#byWrite.get(write)!
      if (kept.has(write) || (layer.items.delete(item) && layer.items.size)) continue
      this.#byWrite.delete(write)
      query.layers?.remove(layer)
      // A cancelled write may still land, and must then know its queries.
      if (!write.course.cancellation) write.views.delete(this.#view)
    }
    for (const write of writes) {
      const layer = this.#byWrite.get(write) ?? this.#lay(write)
      layer.items.add(item)
      // So that it is stored while it waits for the writes before it.
      if (write.hasSucceeded && query.state.data !== undefined) query.layers?.confirm(layer)
    }
    if (writes.length) this.#byItem.set(item, writes)
    else this.#byItem.delete(item)
  }

  #lay(write: EntityWrite): Layer & { items: Set<Item> } {
    const view = this.#view
    const items = new Set<Item>()
    const moveOf = (item: Item): Move => ({
      item,
      from: item.stateWith((each) => isBefore(each, write)),
      to: item.stateWith((each) => !isBefore(write, each)),
    })
    const updater = (data: unknown): unknown => view.apply(data, [...items].map(moveOf))
    const layer = { owner: write.effects, updater, items }
    this.#byWrite.set(write, layer)
    write.views.add(view)
    if (write.isSent) markOverlap(view.query)
    view.query.layers ??= new LayerStack(view.query)
    view.query.layers.add(layer)
    return layer
  }
}
