import type { ListShape } from './listShape'

const byPage = /* @__PURE__ */ new WeakMap<unknown[], PageIndex>()

/**
 * One array's rows by id. Indexing an array costs far more than copying it, so an edited copy shares
 * the index of its original, and only notes the ids for which that is wrong.
 */
export class PageIndex {
  readonly #identity: unknown
  readonly #length: number
  readonly #rows: Map<unknown, unknown>
  /** The ids that have changed, or that have several rows. */
  readonly #exceptions: Map<unknown, unknown[]>

  private constructor(
    page: unknown[],
    identity: unknown,
    rows: Map<unknown, unknown>,
    exceptions: Map<unknown, unknown[]>,
  ) {
    this.#identity = identity
    this.#length = page.length
    this.#rows = rows
    this.#exceptions = exceptions
    byPage.set(page, this)
  }

  static of(page: unknown[], shape: ListShape): PageIndex {
    const known = byPage.get(page)
    // The app may have pushed onto the cached array.
    if (known && known.#identity === shape.identity && known.#length === page.length) return known
    const rows = new Map<unknown, unknown>()
    const repeated = new Map<unknown, unknown[]>()
    for (const row of page) {
      const id = shape.idOf(row)
      if (id === undefined) continue
      if (!rows.has(id)) rows.set(id, row)
      else if (!repeated.get(id)?.push(row)) repeated.set(id, [rows.get(id), row])
    }
    return new PageIndex(page, shape.identity, rows, repeated)
  }

  get(id: unknown): unknown[] {
    return this.#exceptions.get(id) ?? (this.#rows.has(id) ? [this.#rows.get(id)] : [])
  }

  /** Indexes `copy`, unless there are so many exceptions that it is cheaper to start afresh when asked. */
  passOn(copy: unknown[], shape: ListShape, removed: unknown[], added: unknown[]): void {
    if (this.#exceptions.size + removed.length + added.length > 2 * Math.sqrt(copy.length)) return
    const next = new PageIndex(copy, this.#identity, this.#rows, new Map(this.#exceptions))
    const change = (row: unknown, edit: (rows: unknown[]) => unknown[]): void => {
      const id = shape.idOf(row)
      if (id !== undefined) next.#exceptions.set(id, edit(next.get(id)))
    }
    for (const row of removed) change(row, (rows) => rows.filter((each) => each !== row))
    for (const row of added) change(row, (rows) => [...rows, row])
  }
}
