import type { InfiniteData } from '../../query/pages'

/** How to find the items in a query's data, and their ids. */
export class ListShape {
  /** Equal for shapes that read the same, though each render makes its functions anew. */
  readonly identity: unknown

  readonly #getId: (item: any) => unknown
  readonly #itemsKey: string | undefined
  /** The fields that lead to the id. One that is worked out from several has no place of its own. */
  readonly #idPath: PropertyKey[] | undefined

  constructor(getId: (item: any) => unknown = (item) => item.id, itemsKey?: string) {
    this.#getId = getId
    this.#itemsKey = itemsKey
    this.#idPath = pathReadBy(getId)
    this.identity = this.#idPath ? JSON.stringify([itemsKey, ...this.#idPath.map(String)]) : getId
  }

  /** Nothing for a value that is no item, or that lacks the part which only the server fills in. */
  idOf(item: unknown): unknown {
    try {
      return typeof item === 'object' && item !== null
        ? (this.#getId(item) ?? undefined)
        : undefined
    } catch {
      return undefined
    }
  }

  /** A copy of `item` with `id` in the field that is read for it. */
  withId(item: object, id: unknown): object {
    const withField = (part: any, [field, ...rest]: PropertyKey[]): any =>
      field === undefined ? id : { ...part, [field]: withField(part?.[field], rest) }
    return this.#idPath ? withField(item, this.#idPath) : item
  }

  /** Whether `data` is one item, such as a task with an array of labels, and not a list. */
  isItem(data: any): boolean {
    return !this.#itemsKey && (this.#idPath ? this.idOf(data) : data?.id) !== undefined
  }

  /** The items of each page of an array, of an object with an array field, or of pages of either. */
  pagesOf(data: unknown): unknown[][] | undefined {
    const pages = listsOf(data).map((list) =>
      Array.isArray(list) ? list : list?.[this.#fieldOf(list)!],
    )
    return pages.every(Array.isArray) ? pages : undefined
  }

  /** `data` with other items. A page whose items are the same array stays as it is. */
  withPages(data: any, pages: unknown[][]): unknown {
    const lists = listsOf(data).map((list, i) => {
      if (Array.isArray(list)) return pages[i]
      const field = this.#fieldOf(list)!
      return list[field] === pages[i] ? list : { ...list, [field]: pages[i] }
    })
    return isInfinite(data) ? { ...data, pages: lists } : lists[0]
  }

  #fieldOf(list: any): string | undefined {
    if (this.#itemsKey || typeof list !== 'object') return this.#itemsKey
    const [field, another] = Object.keys(list).filter((each) => Array.isArray(list[each]))
    return another === undefined ? field : undefined
  }
}

const isInfinite = (data: any): data is InfiniteData<unknown> =>
  Array.isArray(data?.pages) && Array.isArray(data.pageParams)

const listsOf = (data: unknown): any[] => (isInfinite(data) ? data.pages : [data])

function pathReadBy(getId: (item: any) => unknown): PropertyKey[] | undefined {
  const path: PropertyKey[] = []
  const recorder: object = new Proxy({}, { get: (_, field) => (path.push(field), recorder) })
  try {
    return getId(recorder) === recorder && path.length ? path : undefined
  } catch {
    return undefined
  }
}
