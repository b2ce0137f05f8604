import type { InfiniteData } from '../../query/pages'
import { hasSameItems } from '../../sharing/shallowEqual'

/** The items of one list, or of one page, and what puts others in their place. */
type Part = [items: any[], replace: (items: any[]) => unknown]

const isInfinite = (data: any): data is InfiniteData<unknown> =>
  Array.isArray(data?.pages) && Array.isArray(data.pageParams)

function partOf(list: any, itemsKey: string | undefined): Part | undefined {
  if (Array.isArray(list)) return [list, (items) => items]
  if (typeof list !== 'object' || list === null) return undefined
  const fields = (itemsKey ? [itemsKey] : Object.keys(list)).filter((f) => Array.isArray(list[f]))
  const [field] = fields
  return field && fields.length === 1
    ? [list[field], (items) => ({ ...list, [field]: items })]
    : undefined
}

/**
 * Edits the items of an array, of an object with an array field, or of pages of either. `edit` takes
 * and gives one array per page. The result is `undefined` if `data` is no list.
 */
export function editList(
  data: unknown,
  itemsKey: string | undefined,
  edit: (pages: any[][]) => any[][],
): unknown {
  const lists = isInfinite(data) ? data.pages : [data]
  const parts = lists.map((list) => partOf(list, itemsKey))
  if (!parts.every((part) => !!part)) return undefined
  const edited = edit(parts.map(([items]) => items))
  const next = parts.map(([items, replace], i) =>
    hasSameItems(items, edited[i]!) ? lists[i] : replace(edited[i]!),
  )
  if (hasSameItems(next, lists)) return data
  return isInfinite(data) ? { ...data, pages: next } : next[0]
}
