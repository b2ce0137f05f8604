import { hashKey } from '../../keys/hash'
import type { QueryKey } from '../../keys/key'
import { reuseEqualParts } from '../../sharing/replaceEqualDeep'
import type { ItemChange } from './itemCall'
import type { ItemList } from './itemList'
import type { ListShape } from './listShape'

/** Which data an edit is for, and how to read it. */
export interface ListTarget {
  readonly queryKey: QueryKey
  /** Under a prefix there may be data that is no list, which is left alone. */
  readonly exact: boolean
  readonly shape: ListShape
}

export type ItemEdit = ItemChange & ListTarget

/** The pages that an edit applies to, if any. Throws if it was meant for this very data, and cannot. */
export function pagesFor(
  { queryKey, exact, shape }: ListTarget,
  data: unknown,
): unknown[][] | undefined {
  if (!exact && shape.isItem(data)) return undefined
  const pages = shape.pagesOf(data)
  if (pages || !exact || data === null) return pages
  throw new TypeError(
    `The data of ${hashKey(queryKey)} is no array, object with one array field, or pages of those. If it has several arrays, name one in itemsKey.`,
  )
}

/** Says whether the edit gave its item another id. */
export function applyEdit(edit: ItemChange, list: ItemList, result: unknown): boolean {
  const id = edit.ids().find((each) => list.get(each).length)
  if (edit.type === 'create') {
    // A first load, a new page or a socket may have brought it already.
    if (id === undefined) list.add(edit.item(), edit.position)
  } else if (edit.type === 'delete') {
    list.change(id, () => undefined)
  } else if (id !== undefined) {
    list.change(id, (item) => reuseEqualParts(item, edit.update(item, result) ?? item))
    return !list.get(id).length
  }
  return false
}
