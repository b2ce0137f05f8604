import type { CacheMode } from '@freshet/query-core'
import type { QuerySnapshot } from '../arrivals'
import { encode } from '../codec'
import type { Report } from '../problems'
import type { Records } from './records'
import { isQuotaError, type Changes } from './store'

export interface Freshness {
  /** The app's version of its data. Cached queries of another version are dropped. */
  version?: string | number
  /** Milliseconds after its fetch that a cached query is dropped. The default is never. */
  maxAge?: number
}

export type StoredMode = Exclude<CacheMode, 'volatile'>

export const STORED_MODES: StoredMode[] = ['permanent', 'session']

export type Shelves = Record<StoredMode, QueryShelf>

type QueryRecord = QuerySnapshot & Pick<Freshness, 'version'>

interface Entry extends Pick<QuerySnapshot, 'queryKey' | 'queryHash' | 'dataUpdatedAt'> {
  size: number
}

const entryOf = ({ queryKey, queryHash, dataUpdatedAt }: QuerySnapshot, size: number): Entry => ({
  queryKey,
  queryHash,
  dataUpdatedAt,
  size,
})

const isQueryRecord = (record: any): boolean =>
  Array.isArray(record.queryKey) &&
  typeof record.queryHash === 'string' &&
  typeof record.dataUpdatedAt === 'number' &&
  record.data !== undefined &&
  (record.before ?? []).every((each: any) => Array.isArray(each.writeIds))

/** The cached queries in one store, a record each. When the store is full, the oldest go. */
export class QueryShelf {
  readonly #records: Records
  readonly #freshness: Freshness
  readonly #report: Report
  /** By record key. */
  readonly #entries = new Map<string, Entry>()

  constructor(records: Records, freshness: Freshness, report: Report) {
    this.#records = records
    this.#freshness = freshness
    this.#report = report
    records.makeRoom = (size) => this.#evict(size, Infinity)
  }

  has(queryHash: string): boolean {
    return this.#entries.has(this.#keyOf(queryHash))
  }

  keys(): Array<[queryHash: string, queryKey: QuerySnapshot['queryKey']]> {
    return [...this.#entries.values()].map(({ queryHash, queryKey }) => [queryHash, queryKey])
  }

  async loadAll(): Promise<QuerySnapshot[]> {
    const usable: QuerySnapshot[] = []
    const outdated: Changes = []
    for (const { key, record, size } of await this.#records.load<QueryRecord>(
      'query',
      isQueryRecord,
    )) {
      if (this.#isUsable(record)) {
        usable.push(record)
        this.#entries.set(key, entryOf(record, size))
      } else {
        outdated.push([key, undefined])
      }
    }
    await this.#delete(outdated)
    return usable
  }

  /** `null` if there is no record to use, and `undefined` if the store cannot say. */
  async load(queryHash: string): Promise<QuerySnapshot | null | undefined> {
    const key = this.#keyOf(queryHash)
    const text = await this.#records.get(key)
    if (text == null) return text
    const record = this.#records.parse<QueryRecord>(key, text, isQueryRecord)
    return record && this.#isUsable(record) ? record : null
  }

  /** Stores each snapshot, and deletes the record where there is none. It never rejects. */
  async save(
    snapshots: Array<[queryHash: string, snapshot: QuerySnapshot | undefined]>,
  ): Promise<void> {
    const changes: Changes<string> = []
    for (const [queryHash, snapshot] of snapshots) {
      const key = this.#keyOf(queryHash)
      const text = snapshot && this.#encode(snapshot)
      if (this.#records.isUnreadable(key) || !(text || this.#entries.has(key))) continue
      changes.push([key, text])
      if (text) this.#entries.set(key, entryOf(snapshot, text.length))
      else this.#entries.delete(key)
    }
    if (!changes.length) return
    try {
      await this.#records.write(changes)
    } catch {
      await this.#saveOneByOne(changes)
    }
  }

  forgetAll(): void {
    this.#entries.clear()
  }

  #keyOf(queryHash: string): string {
    return this.#records.keyOf('query', queryHash)
  }

  #isUsable({ version, dataUpdatedAt }: QueryRecord): boolean {
    const { maxAge = Infinity } = this.#freshness
    return version === this.#freshness.version && Date.now() - dataUpdatedAt <= maxAge
  }

  #encode(snapshot: QuerySnapshot): string | undefined {
    try {
      return encode({ ...snapshot, version: this.#freshness.version })
    } catch (error) {
      this.#report(
        'not-stored',
        `The query ${snapshot.queryHash} cannot be stored. Give it plain data, or cacheMode: 'volatile'`,
        error,
      )
      return undefined
    }
  }

  /** Oldest first, so that each can make room by dropping those before it. */
  async #saveOneByOne(changes: Changes<string>): Promise<void> {
    const planned = changes.flatMap(([key, text]) => {
      // A write or a draft may have had it evicted meanwhile.
      const entry = this.#entries.get(key)
      return text && entry ? [{ key, text, entry }] : []
    })
    // An older record in place of one that fails would come back as if it were the latest.
    await this.#delete(changes.map(([key]) => [key, undefined]))
    for (const { key, text, entry } of planned.sort(
      (a, b) => a.entry.dataUpdatedAt - b.entry.dataUpdatedAt,
    )) {
      for (;;) {
        try {
          await this.#records.write([[key, text]])
          this.#entries.set(key, entry)
        } catch (error) {
          if (isQuotaError(error) && (await this.#evict(entry.size, entry.dataUpdatedAt, true)))
            continue
          this.#report('not-stored', `The record ${key} could not be stored`, error)
        }
        break
      }
    }
  }

  /** With `onlyIfEnough`, an entry that is too large anyway does not cost all the others. */
  async #evict(size: number, notNewerThan: number, onlyIfEnough = false): Promise<boolean> {
    const oldestFirst = [...this.#entries].sort(([, a], [, b]) => a.dataUpdatedAt - b.dataUpdatedAt)
    const victims: Changes = []
    let freed = 0
    for (const [key, entry] of oldestFirst) {
      if (freed >= size || entry.dataUpdatedAt > notNewerThan) break
      victims.push([key, undefined])
      freed += entry.size
    }
    if (!victims.length || (onlyIfEnough && freed < size)) return false
    await this.#delete(victims)
    return true
  }

  async #delete(changes: Changes): Promise<void> {
    if (!changes.length) return
    for (const [key] of changes) this.#entries.delete(key)
    await this.#records
      .writePrecious(changes)
      .catch((error) => this.#report('unavailable', 'Storage refuses to delete records', error))
  }
}
