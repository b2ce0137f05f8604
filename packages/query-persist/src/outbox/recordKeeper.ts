import type { Course } from '@freshet/query-core/internal'
import { errorRecordOf } from './errorRecord'
import type { OutboxParts } from './parts'
import { recordOf, type WriteRecord } from './writeRecord'

interface KeptWrite {
  readonly course: Course
  readonly record: WriteRecord | undefined
  /** It has ended, or this tab has let go of it. */
  readonly hasLeft: boolean
  readonly progress: { attempts: number; isInStorage: boolean }
  update(changes: { isInStorage: boolean }): void
}

/** Puts one write into storage, and tells the other tabs once it is there. Nothing here rejects. */
export class RecordKeeper {
  /** Resolves once the write has first been stored, or could not be. Missing until that is tried. */
  stored: Promise<void> | undefined

  readonly #write: KeptWrite
  readonly #parts: OutboxParts
  /** The record that storage refused, and will be given again. */
  #waiting: WriteRecord | undefined

  constructor(write: KeptWrite, parts: OutboxParts) {
    this.#write = write
    this.#parts = parts
    if (write.record) this.stored = Promise.resolve()
  }

  storeOnce(): Promise<void> {
    return (this.stored ??= this.#store())
  }

  async storeFailure(error: unknown): Promise<void> {
    const { alerts, submitters } = this.#parts
    const { course, record, progress } = this.#write
    try {
      const failure = { error: errorRecordOf(error), attempts: progress.attempts }
      await this.#put({ ...recordOf(course, record?.tabId ?? submitters.tabId), failure })
    } catch (storageError) {
      // The app has been told already of a write that could not be stored in the first place.
      if (progress.isInStorage || !this.stored) alerts.failureNotStored(course, storageError)
    }
  }

  /** Storage works again, so a record that it refused may be there now. */
  onStorageRecovered(): void {
    const record = this.#waiting
    if (!record || this.#parts.shelf.isWaiting(record)) return
    this.#waiting = undefined
    this.#write.update({ isInStorage: true })
    if (record.failure || this.#write.course.awaitsOutcome) this.#parts.post({ added: record })
  }

  async #store(): Promise<void> {
    const { alerts, post, ranks, realIds, restored, submitters } = this.#parts
    const { course } = this.#write
    try {
      realIds.shareWhenKnown(course)
      const record = await ranks.whenFinal(async () => {
        const record = recordOf(course, submitters.tabId)
        await this.#put(record)
        return record
      })
      // No sooner, or another tab could send it before this one has the data to lay it on.
      await restored
      if (!this.#write.hasLeft && this.#write.progress.isInStorage) post({ added: record })
    } catch (error) {
      alerts.notStored(course, error)
    }
  }

  async #put(record: WriteRecord): Promise<void> {
    const { shelf } = this.#parts
    let isInStorage = false
    try {
      isInStorage = await shelf.put(record)
    } finally {
      this.#waiting = !isInStorage && shelf.isWaiting(record) ? record : undefined
      this.#write.update({ isInStorage })
    }
  }
}
