import type { QueryClient } from '../client/queryClient'
import type { Item } from '../features/entities/item'
import { EntityStore } from '../features/entities/store'
import type { View } from '../features/entities/view'
import type { AnyMutation } from '../mutation/mutation'

/** One item, with the queries that hold it and the writes that are changing it. */
export interface InspectedItem {
  confirmed: unknown
  shown: unknown
  queryHashes: string[]
  /** The items that it is nested in, each as its entity's name and its id. */
  parents: string[]
  /** In the order in which they apply, each with the item as it leaves it. */
  edits: Array<{ mutation: AnyMutation; type: 'create' | 'update' | 'delete'; after: unknown }>
}

export interface ItemSummary {
  /** The entity's name and the item's id. */
  label: string
  editCount: number
  inspect(): InspectedItem
}

const labelOf = ({ table, shown, value, ids }: Item): string =>
  `${table.kind.name} ${String(table.idOf(shown ?? value) ?? ids[0])}`

/** In its confirmed data or on screen. A count has layers too, and no rows. */
const isIn = (view: View, item: Item): boolean =>
  view.slots.some(
    (slot) =>
      slot.holds(item) ||
      (slot.table === item.table && view.hasRow(slot, view.query.state.data, item)),
  )

function inspect(item: Item): InspectedItem {
  // An item that a pending write has moved is only in the layers of its new list.
  const views = [
    ...item.slots.map(({ view }) => view),
    ...item.writes.flatMap(({ views }) => [...views]),
  ]
  return {
    confirmed: item.value,
    shown: item.shown,
    queryHashes: [...new Set(views)]
      .filter((view) => isIn(view, item))
      .map(({ query }) => query.queryHash),
    parents: [...(item.parents ?? [])].map(labelOf),
    edits: item.writes.map(({ course, type, after }) => ({
      mutation: course.mutation,
      type,
      after,
    })),
  }
}

/** For `@freshet/query-devtools`: the items that the client holds, those with pending writes first. */
export function itemsOf(client: QueryClient): ItemSummary[] {
  return [...(EntityStore.find(client)?.tables.values() ?? [])]
    .flatMap((table) => table.heldItems())
    .sort((a, b) => b.writes.length - a.writes.length)
    .map((item) => ({
      label: labelOf(item),
      editCount: item.writes.length,
      inspect: () => inspect(item),
    }))
}
