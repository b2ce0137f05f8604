import type { AnyQuery } from '@freshet/query-core/internal'

/** A query's data from before some writes that the server has accepted, by their ids. */
export interface DataBefore {
  writeIds: string[]
  data: unknown
}

/** The most in one record. Further writes are counted with the last, so a restore may lack some, but doubles none. */
const MOST = 8

/** Writes that were accepted together. */
interface Group {
  writeIds: Set<string>
  before: Map<AnyQuery, unknown>
}

/**
 * An accepted write moves from its own record into those of its queries, and a store may have no
 * transactions. So the queries go first, each with its data from before, and the removal decides:
 *
 *     store the list ──────────────────────────────▶ remove the write ──▶
 *                      ✕ the old data, and the write                      ✕ the new data
 *
 * The two share their unchanged parts, which the codec writes once.
 */
export class DataBeforeWrites {
  /** Those whose records may still be in storage, oldest first. */
  readonly #groups = new Set<Group>()
  readonly #byWrite = new Map<string, Group>()
  #open: Group | undefined

  /** Until the next promise turn, changes count as this write's. */
  onAccepted(writeId: string): void {
    if (!this.#open) {
      this.#groups.add((this.#open = { writeIds: new Set(), before: new Map() }))
      void Promise.resolve().then(() => (this.#open = undefined))
    }
    this.#open.writeIds.add(writeId)
    this.#byWrite.set(writeId, this.#open)
  }

  onChange(query: AnyQuery, before: unknown): void {
    if (this.#open && !this.#open.before.has(query)) this.#open.before.set(query, before)
  }

  changedBy(writeId: string): AnyQuery[] {
    return [...(this.#byWrite.get(writeId)?.before.keys() ?? [])]
  }

  /** Gives the queries whose records can now do without the data from before it. */
  onRemoved(writeId: string): AnyQuery[] {
    const group = this.#byWrite.get(writeId)
    this.#byWrite.delete(writeId)
    if (!group?.writeIds.delete(writeId) || group.writeIds.size) return []
    this.#groups.delete(group)
    return [...group.before.keys()]
  }

  /** What to store with a query, oldest first. */
  of(query: AnyQuery): DataBefore[] {
    const all: DataBefore[] = []
    for (const { writeIds, before } of this.#groups) {
      if (!before.has(query)) continue
      if (all.length < MOST) all.push({ writeIds: [...writeIds], data: before.get(query) })
      else all.at(-1)!.writeIds.push(...writeIds)
    }
    return all
  }
}
