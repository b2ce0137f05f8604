// After a reload, a query only says what it holds once it is used again. So a stored write notes where
// its item is, and the views that are in use can show it without waiting for those that are not.
import type { AnyQuery } from '../../query/query'
import { pagesIn, readPath } from '../lists/dataPaths'
import { ItemList } from '../lists/itemList'
import { ListShape } from '../lists/listShape'
import type { Item } from './item'
import type { Copy } from './kind'
import { toPath } from './slot'

/** Stored with a durable write, so its form must stay. */
export type Whereabouts = [entity: string, queryHash: string, isList: boolean, path: string]

/** Enough to find a full copy, however many queries hold the item. */
const MOST = 4

export const whereaboutsOf = ({ table, slots }: Item): Whereabouts[] =>
  slots
    .filter(({ view }) => view.query.options.cacheMode !== 'volatile')
    .slice(0, MOST)
    .map(({ view, isOpen, options }) => [
      table.kind.name,
      view.query.queryHash,
      isOpen,
      options.path ?? '',
    ])

export function lookFor(item: Item, [entity, queryHash, isList, text]: Whereabouts): void {
  const { table } = item
  const { kind, store } = table
  if (entity !== kind.name) return
  store.whenLoaded(queryHash, ({ confirmedState: { data, dataUpdatedAt } }: AnyQuery) => {
    const path = toPath(text)
    const shape = new ListShape(kind.getId, text ? path : undefined)
    const pages = isList ? shape.pagesOf(data) : [pagesIn(data).map((page) => readPath(page, path))]
    const [copy] = new ItemList(pages ?? [], shape).get(item.ids[0]) as Copy[]
    if (!copy || !item.writes.length) return
    table.learn(item, copy, { source: 'query', at: dataUpdatedAt, isRestored: true })
  })
}
