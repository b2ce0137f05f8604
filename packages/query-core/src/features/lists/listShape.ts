import { pagesIn, readPath, withPagesIn, writePath, type Path } from './dataPaths'

/** How to find the items in a query's data, and their ids. */
export class ListShape {
  /** Equal for shapes that read the same, though each render makes its functions anew. */
  readonly identity: unknown

  readonly #getId: (item: any) => unknown
  readonly #itemsPath: Path | undefined
  /** The fields that lead to the id. One that is worked out from several has no place of its own. */
  readonly #idPath: Path | undefined

  constructor(getId: (item: any) => unknown = (item) => item.id, itemsPath?: Path) {
    this.#getId = getId
    this.#itemsPath = itemsPath
    this.#idPath = pathReadBy(getId)
    this.identity = this.#idPath ? JSON.stringify([itemsPath, this.#idPath.map(String)]) : getId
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
    return this.#idPath ? writePath(item, this.#idPath, id) : item
  }

  /** Whether `data` is one item, such as a task with an array of labels, and not a list. */
  isItem(data: any): boolean {
    return !this.#itemsPath && (this.#idPath ? this.idOf(data) : data?.id) !== undefined
  }

  /** The items of each page of an array, of an object with an array field, or of pages of either. */
  pagesOf(data: unknown): unknown[][] | undefined {
    const pages = pagesIn(data).map((page) => readPath(page, this.#pathIn(page)))
    return pages.every(Array.isArray) ? pages : undefined
  }

  /** `data` with other items. What has the same arrays as before stays as it is. */
  withPages(data: unknown, pages: unknown[][]): unknown {
    return withPagesIn(data, (page, i) => writePath(page, this.#pathIn(page), pages[i]))
  }

  #pathIn(page: any): Path {
    if (Array.isArray(page) || typeof page !== 'object' || !page) return []
    if (this.#itemsPath) return this.#itemsPath
    const fields = Object.keys(page).filter((each) => Array.isArray(page[each]))
    return fields.length === 1 ? fields : []
  }
}

function pathReadBy(getId: (item: any) => unknown): Path | undefined {
  const path: PropertyKey[] = []
  const recorder: object = new Proxy({}, { get: (_, field) => (path.push(field), recorder) })
  try {
    return getId(recorder) === recorder && path.length ? path : undefined
  } catch {
    return undefined
  }
}
