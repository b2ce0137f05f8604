import { encode } from '../codec'
import { randomId } from '../identity'
import type { Report } from '../problems'
import type { Records } from '../storage/records'
import { requestWebLock, webLocks, type Release } from '../tabs/lockManager'
import type { Locks } from '../tabs/locks'

interface KeptDraft {
  value: unknown
  base: unknown
  possiblySaved: unknown[]
}

interface DraftRecord extends Omit<KeptDraft, 'possiblySaved'> {
  /** The stored name of `possiblySaved`. */
  doubtful: unknown[]
  queryHash: string
  /** The tab that is editing it, or has taken it over. */
  tabId: string
  editedAt: number
}

const isDraftRecord = (record: any): boolean =>
  typeof record.queryHash === 'string' &&
  typeof record.tabId === 'string' &&
  Array.isArray(record.doubtful) &&
  record.value !== undefined

/**
 * Keeps unsaved drafts. A tab only takes over those of tabs that have gone: saving an open tab's draft
 * from another would write old text over what is being typed there.
 */
export class StoredDrafts {
  readonly #records: Records
  readonly #locks: Locks
  readonly #report: Report
  readonly #tabId = randomId()
  /** Taken over, and waiting for an editor. */
  #inherited: Array<{ key: string; record: DraftRecord }> = []
  /** By record key. */
  readonly #unwritten = new Map<string, DraftRecord | undefined>()
  #writing: Promise<void> | undefined
  #presence: Promise<Release | undefined> | undefined
  #epoch = 0

  constructor(records: Records, locks: Locks, report: Report) {
    this.#records = records
    this.#locks = locks
    this.#report = report
  }

  async load(): Promise<void> {
    const epoch = this.#epoch
    const read = () => this.#records.load<DraftRecord>('draft', isDraftRecord)
    if (!(await read()).length) return
    // Of tabs that open together, one takes the drafts.
    const release = await this.#locks.acquire('drafts')
    const [drafts, present] = await Promise.all([read(), presentTabs()])
    if (release && epoch === this.#epoch) {
      this.#inherited = drafts
        .filter(
          ({ record }) => record.tabId !== this.#tabId && !present.has(lockNameOf(record.tabId)),
        )
        .sort((a, b) => a.record.editedAt - b.record.editedAt)
      for (const { key, record } of this.#inherited)
        this.#write(key, { ...record, tabId: this.#tabId })
      await this.flush()
    }
    release?.()
  }

  take(queryHash: string): KeptDraft[] {
    const taken = this.#inherited.filter(({ record }) => record.queryHash === queryHash)
    this.#inherited = this.#inherited.filter((draft) => !taken.includes(draft))
    // The editor keeps them again at once, and both changes go into one transaction.
    for (const { key } of taken) this.#write(key, undefined)
    return taken.map(({ record: { value, base, doubtful } }) => ({
      value,
      base,
      possiblySaved: doubtful,
    }))
  }

  keep(queryHash: string, draft: KeptDraft | undefined): void {
    const key = this.#records.keyOf('draft', `${this.#tabId}:${queryHash}`)
    if (!draft) return this.#write(key, undefined)
    const { value, base, possiblySaved: doubtful } = draft
    this.#write(key, { value, base, doubtful, queryHash, tabId: this.#tabId, editedAt: Date.now() })
  }

  async flush(): Promise<void> {
    await Promise.all([this.#writing, this.#presence])
  }

  /** Writes what is waiting behind a transaction, as the page may not live to see that end. */
  writeNow(): void {
    void this.#writeBatch()
  }

  forgetAll(): void {
    this.#epoch++
    this.#inherited = []
    this.#unwritten.clear()
  }

  /** Leaves the drafts to the next tab. */
  stop(): void {
    this.#epoch++
    this.writeNow()
    void this.#presence?.then((release) => release?.())
  }

  #write(key: string, record: DraftRecord | undefined): void {
    // Only now, as a page that holds a lock is kept out of the back-forward cache.
    if (webLocks())
      this.#presence ??= requestWebLock(lockNameOf(this.#tabId), {}).catch(() => undefined)
    this.#unwritten.set(key, record)
    this.#writing ??= Promise.resolve().then(async () => {
      while (this.#unwritten.size) await this.#writeBatch()
      this.#writing = undefined
    })
  }

  async #writeBatch(): Promise<void> {
    const epoch = this.#epoch
    // A draft's new record goes in before its old one goes, for a store with no transactions.
    const batch = [...this.#unwritten].sort(([, a], [, b]) => Number(!a) - Number(!b))
    this.#unwritten.clear()
    const complain = (error: unknown): void =>
      this.#report(
        'not-stored',
        'A draft cannot be stored, and is lost if this tab closes before it is saved',
        error,
      )
    const changes = batch.flatMap(([key, record]): Array<[string, string | undefined]> => {
      try {
        return [[key, record && encode(record)]]
      } catch (error) {
        complain(error)
        return []
      }
    })
    if (changes.length)
      await this.#records.writePrecious(changes, () => epoch === this.#epoch).catch(complain)
  }
}

const lockNameOf = (tabId: string): string => `freshet tab ${tabId}`

async function presentTabs(): Promise<Set<string | undefined>> {
  const { held = [] } =
    (await webLocks()
      ?.query()
      .catch(() => undefined)) ?? {}
  return new Set(held.map(({ name }) => name))
}
