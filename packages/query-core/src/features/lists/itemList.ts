import type { ListShape } from './listShape'

export type Position = 'start' | 'end'

/** Up to this many rows, searching for each is quicker than one look at every row. */
const FEW = 8

/**
 * Indexing a list costs far more than copying it. So the index of a list that has been edited goes on
 * to serve the result, and is found again by that list's first page.
 */
const byFirstPage = /* @__PURE__ */ new WeakMap<unknown[], ItemList>()

/** A list's items by id. It takes any number of changes, and `finish` makes them in one pass. */
export class ItemList {
  readonly shape: ListShape

  #pages: unknown[][]
  #length: number
  /** The same item may be in several pages. */
  readonly #byId = new Map<unknown, unknown[]>()
  /** What stands in place of an original or added row: `undefined` if it has been removed. */
  readonly #replacements = new Map<unknown, unknown>()
  readonly #originals = new Map<unknown, unknown>()
  #added: Record<Position, unknown[]> = { start: [], end: [] }

  constructor(pages: unknown[][], shape: ListShape) {
    this.shape = shape
    this.#pages = pages
    this.#length = lengthOf(pages)
    for (const page of pages) for (const item of page) this.#index(item)
  }

  /** Takes the list of these pages for one's own use, until `finish`. */
  static open(pages: unknown[][], shape: ListShape): ItemList {
    const known = byFirstPage.get(pages[0]!)
    byFirstPage.delete(pages[0]!)
    const isCurrent =
      known?.shape.identity === shape.identity &&
      known!.#pages.length === pages.length &&
      known!.#pages.every((page, i) => page === pages[i]) &&
      // The app may have pushed onto the cached array.
      known!.#length === lengthOf(pages)
    return isCurrent ? known! : new ItemList(pages, shape)
  }

  get(id: unknown): readonly unknown[] {
    return this.#byId.get(id) ?? []
  }

  add(item: unknown, position: Position): void {
    if (!this.#pages.length) return
    this.#added[position].push(item)
    this.#index(item)
  }

  /** Gives each copy of an item what `change` makes of it, and removes it for `undefined`. */
  change(id: unknown, change: (item: unknown) => unknown): void {
    const copies = [...new Set(this.get(id))]
    // All first, so that a throw leaves the list as it was.
    const changed = copies.map(change)
    this.#byId.delete(id)
    copies.forEach((item, i) => {
      const next = changed[i]
      const original = this.#originals.get(item) ?? item
      if (next !== item) this.#replacements.set(original, next)
      if (next === undefined) return
      if (next !== item) this.#originals.set(next, original)
      this.#index(next)
    })
  }

  /** The pages with the changes made. Those that have none are the same arrays. */
  finish(): unknown[][] {
    const { start, end } = this.#added
    const pages = this.#pages.map((page, i, all) => {
      const before = i === 0 ? start.reverse() : []
      const after = i === all.length - 1 ? end : []
      return this.#withReplacements(
        before.length + after.length ? before.concat(page, after) : page,
      )
    })
    this.#pages = pages
    this.#length = lengthOf(pages)
    this.#added = { start: [], end: [] }
    this.#replacements.clear()
    this.#originals.clear()
    if (pages[0]) byFirstPage.set(pages[0], this)
    return pages
  }

  #index(item: unknown): void {
    const id = this.shape.idOf(item)
    if (id === undefined) return
    const copies = this.#byId.get(id)
    if (copies) copies.push(item)
    else this.#byId.set(id, [item])
  }

  #withReplacements(page: unknown[]): unknown[] {
    const replacements = this.#replacements
    const places =
      replacements.size > FEW
        ? [...page.keys()].filter((place) => replacements.has(page[place]))
        : [...replacements.keys()].flatMap((item) => placesOf(item, page))
    if (!places.length) return page
    const copy = page.slice()
    const removed = new Set<number>()
    for (const place of places) {
      copy[place] = replacements.get(page[place])
      if (copy[place] === undefined) removed.add(place)
    }
    if (removed.size > 1) return copy.filter((_, place) => !removed.has(place))
    for (const place of removed) copy.splice(place, 1)
    return copy
  }
}

const lengthOf = (pages: unknown[][]): number => pages.reduce((sum, { length }) => sum + length, 0)

function placesOf(item: unknown, page: unknown[]): number[] {
  const places: number[] = []
  for (let at = -1; (at = page.indexOf(item, at + 1)) >= 0;) places.push(at)
  return places
}
