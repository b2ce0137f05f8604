import { encodeWithFiles } from '../codec'
import type { Report } from '../problems'
import type { Records } from '../storage/records'
import type { Changes } from '../storage/store'
import { isDraftRecord, type DraftRecord } from './draftRecord'

export interface StoredDraft {
  store: StoredDrafts
  key: string
  record: DraftRecord
}

/** The draft records of one store. Keystrokes that come during a write share the next one. */
export class StoredDrafts {
  readonly #records: Records
  readonly #report: Report
  readonly #onWritten: () => void
  /** By record key. */
  readonly #unwritten = new Map<string, DraftRecord | undefined>()
  /** The keys of this tab's own records, and whether each is to stay. */
  readonly #own = new Map<string, boolean>()
  #writing: Promise<void> | undefined
  #timesCleared = 0

  constructor(records: Records, report: Report, onWritten: () => void) {
    this.#records = records
    this.#report = report
    this.#onWritten = onWritten
  }

  /** Whether storage has, or is about to have, a draft of this tab. */
  get hasOwn(): boolean {
    for (const [key, stays] of this.#own)
      if (!stays && !this.#writing && !this.#records.isUnwritten(key)) this.#own.delete(key)
    return this.#own.size > 0
  }

  async load(): Promise<StoredDraft[]> {
    const loaded = await this.#records.load<DraftRecord>('draft', isDraftRecord)
    return loaded.map(({ key, record }) => ({ store: this, key, record }))
  }

  writeOwn(id: string, record: DraftRecord | undefined): void {
    const key = this.#records.keyOf('draft', id)
    this.#own.set(key, !!record)
    this.write(key, record)
  }

  write(key: string, record: DraftRecord | undefined): void {
    this.#unwritten.set(key, record)
    this.#writing ??= Promise.resolve().then(async () => {
      while (this.#unwritten.size) await this.writeNow()
      this.#writing = undefined
      this.#onWritten()
    })
  }

  /** Does not wait for the write that is under way, as the page may not live to see that end. */
  async writeNow(): Promise<void> {
    const timesCleared = this.#timesCleared
    const batch = [...this.#unwritten]
    this.#unwritten.clear()
    const complain = (error: unknown): void =>
      this.#report(
        'not-stored',
        'A draft cannot be stored, and is lost if this tab closes before it is saved',
        error,
      )
    const changes = batch.flatMap(([key, record]): Changes => {
      try {
        return [[key, record && encodeWithFiles(record)]]
      } catch (error) {
        complain(error)
        return []
      }
    })
    const isCurrent = (): boolean => timesCleared === this.#timesCleared
    if (changes.length) await this.#records.writePrecious(changes, isCurrent).catch(complain)
  }

  /** Resolves once each change has been tried. */
  async settled(): Promise<void> {
    await this.#writing
  }

  /** Also tries again what has failed. */
  async flush(): Promise<void> {
    await this.#writing
    if (this.hasOwn) await this.#records.flush()
  }

  forgetAll(): void {
    this.#timesCleared++
    this.#unwritten.clear()
    this.#own.clear()
  }
}
