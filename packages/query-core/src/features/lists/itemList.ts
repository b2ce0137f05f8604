import type { ListShape } from './listShape'
import { PageIndex } from './pageIndex'

export type Position = 'start' | 'end'

export type Order = (a: any, b: any) => number

/** Up to this many rows, searching for each is quicker than one look at every row. */
const FEW = 8

/** A list's items by id. It takes any number of changes, and `finish` makes them in one pass. */
export class ItemList {
  readonly shape: ListShape

  readonly #pages: unknown[][]
  readonly #indexes: PageIndex[]
  /** The rows of the ids that have changed. The same item may be in several pages. */
  readonly #changed = new Map<unknown, readonly unknown[]>()
  /** What stands in place of an original or added row: `undefined` if it has been removed. */
  readonly #replacements = new Map<unknown, unknown>()
  readonly #originals = new Map<unknown, unknown>()
  readonly #added: Record<Position, unknown[]> = { start: [], end: [] }

  constructor(pages: unknown[][], shape: ListShape) {
    this.shape = shape
    this.#pages = pages
    this.#indexes = pages.map((page) => PageIndex.of(page, shape))
  }

  get(id: unknown): readonly unknown[] {
    return this.#changed.get(id) ?? this.#indexes.flatMap((index) => index.get(id))
  }

  add(item: unknown, position: Position): void {
    if (!this.#pages.length) return
    // A row that has just been removed must not be taken for this one.
    const row = this.#replacements.has(item) ? { ...(item as object) } : item
    this.#added[position].push(row)
    this.#index(row)
  }

  /** Gives each copy of an item what `change` makes of it, and removes it for `undefined`. */
  change(id: unknown, change: (item: any) => unknown): void {
    const copies = [...new Set(this.get(id))]
    // All first, so that a throw leaves the list as it was.
    const changed = copies.map((item) => change(item))
    this.#changed.set(id, [])
    copies.forEach((item, i) => {
      const next = changed[i]
      const original = this.#originals.get(item) ?? item
      if (next !== item) this.#replacements.set(original, next)
      if (next === undefined) return
      if (next !== item) this.#originals.set(next, original)
      this.#index(next)
    })
  }

  /**
   * The pages with the changes made. Those that have none are the same arrays. With `order`, the new
   * rows go where they belong in a list that is sorted by it.
   */
  finish(order?: Order): unknown[][] {
    const edits = this.#pages.map((page) => this.#withReplacements(page))
    const [start, end] = [this.#added.start.reverse(), this.#added.end].map((rows) =>
      rows
        .map((row) => (this.#replacements.has(row) ? this.#replacements.get(row) : row))
        .filter((row) => row !== undefined),
    ) as [unknown[], unknown[]]
    const last = edits.at(-1)!
    if (order) {
      for (const row of [...start, ...end]) {
        const edit = edits.find(({ rows }) => rows.length && order(rows.at(-1), row) > 0) ?? last
        edit.insert([row], placeIn(edit.rows, row, order))
      }
    } else {
      if (start.length) edits[0]!.insert(start, 0)
      if (end.length) last.insert(end, last.rows.length)
    }
    return edits.map(({ page, rows, removed, added }, i) => {
      if (rows !== page) this.#indexes[i]!.passOn(rows, this.shape, removed, added)
      return rows
    })
  }

  #index(item: unknown): void {
    const id = this.shape.idOf(item)
    if (id !== undefined) this.#changed.set(id, [...this.get(id), item])
  }

  #withReplacements(page: unknown[]): PageEdit {
    const replacements = this.#replacements
    const edit = new PageEdit(page)
    const places: number[] = []
    if (replacements.size > FEW) {
      page.forEach((row, place) => replacements.has(row) && places.push(place))
    } else {
      for (const row of replacements.keys())
        for (let at = -1; (at = page.indexOf(row, at + 1)) >= 0;) places.push(at)
    }
    if (places.length) edit.replace(places, replacements)
    return edit
  }
}

/** One page on its way to the next version. It is copied at the first change. */
class PageEdit {
  readonly page: unknown[]
  rows: unknown[]
  readonly removed: unknown[] = []
  readonly added: unknown[] = []

  constructor(page: unknown[]) {
    this.page = this.rows = page
  }

  replace(places: number[], replacements: Map<unknown, unknown>): void {
    const copy = this.page.slice()
    const gaps = new Set<number>()
    for (const place of places) {
      this.removed.push(copy[place])
      const row = (copy[place] = replacements.get(copy[place]))
      if (row === undefined) gaps.add(place)
      else this.added.push(row)
    }
    if (gaps.size === 1) for (const place of gaps) copy.splice(place, 1)
    this.rows = gaps.size > 1 ? copy.filter((_, place) => !gaps.has(place)) : copy
  }

  insert(rows: unknown[], place: number): void {
    if (!place) this.rows = rows.concat(this.rows)
    else if (place === this.rows.length) this.rows = this.rows.concat(rows)
    else
      (this.rows = this.rows === this.page ? this.page.slice() : this.rows).splice(
        place,
        0,
        ...rows,
      )
    for (const row of rows) this.added.push(row)
  }
}

/** After the rows of the same order. */
function placeIn(rows: unknown[], row: unknown, order: Order): number {
  let low = 0
  for (let high = rows.length; low < high;) {
    const middle = (low + high) >> 1
    if (order(rows[middle], row) > 0) high = middle
    else low = middle + 1
  }
  return low
}
