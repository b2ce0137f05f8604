import { noop } from '@freshet/query-core'
import { encodeWithFiles } from '../codec'
import type { Records } from '../storage/records'
import type { Changes } from '../storage/store'
import { idOf, isFailedRecord, isWriteRecord, type WriteRecord } from './writeRecord'

/**
 * The records of writes. One write has a `write` record while it is pending, and a `failed` one once it
 * has failed; of the two, the later counts. Beside them, an `attempt` record says that the server may
 * have it: it outlives a tab that dies while sending.
 */
export class WriteShelf {
  readonly #records: Records

  constructor(records: Records) {
    this.#records = records
  }

  /** Whether the last `load` may have left writes out. */
  get isIncomplete(): boolean {
    return this.#records.isIncomplete('write') || this.#records.isIncomplete('failed')
  }

  /** In order of submission. */
  async load(): Promise<WriteRecord[]> {
    const loaded = await Promise.all([
      this.#records.load<WriteRecord>('write', isWriteRecord),
      this.#records.load<WriteRecord>('failed', isFailedRecord),
    ])
    const records = loaded
      .flat()
      .map(({ record }) => record)
      .sort((a, b) => a.rank - b.rank)
    const newest = new Map(records.map((record) => [idOf(record), record]))
    return records.filter((record) => newest.get(idOf(record)) === record)
  }

  /** Resolves to false if there is no storage. If it rejects, `isWaiting` says whether it will be tried again. */
  async put(record: WriteRecord): Promise<boolean> {
    const changes: Changes = [[this.#keyOf(record), encodeWithFiles(record)]]
    // Never the other way round: with no transactions, a retry and a failure in two tabs would delete both.
    if (record.failure) changes.push([this.#records.keyOf('write', idOf(record)), undefined])
    return this.#records.writePrecious(changes).catch((error) => {
      if (this.isWaiting(record)) throw error
      // Only the removal has failed, and the later record counts without it.
      return true
    })
  }

  /** Whether the record has yet to reach storage. */
  isWaiting(record: WriteRecord): boolean {
    return this.#records.isUnwritten(this.#keyOf(record))
  }

  /** `along` goes into the same transaction. */
  remove(id: string, along: Changes = []): Promise<boolean> {
    // In this order, so that a removal which is cut short does not bring back a failure from before a retry.
    const kinds = ['failed', 'write', 'attempt'] as const
    const removals: Changes = kinds.map((kind) => [this.#records.keyOf(kind, id), undefined])
    return this.#records.writePrecious([...along, ...removals])
  }

  /** False only if storage says for sure that it is gone. */
  async isPending(id: string): Promise<boolean> {
    return (await this.#records.get(this.#records.keyOf('write', id))) !== null
  }

  failedRecord(id: string): Promise<WriteRecord | undefined> {
    return this.#read(this.#records.keyOf('failed', id), isFailedRecord)
  }

  /** The idempotency keys under which the server may have a write. */
  async loadAttempts(): Promise<Set<string>> {
    const loaded = await this.#records.load<{ idempotencyKey: string }>('attempt', () => true)
    return new Set(loaded.map(({ record }) => record.idempotencyKey))
  }

  async mayHaveArrived(id: string, idempotencyKey: string): Promise<boolean> {
    const record = await this.#read<{ idempotencyKey: string }>(
      this.#records.keyOf('attempt', id),
      () => true,
    )
    return record?.idempotencyKey === idempotencyKey
  }

  /** With no key, the attempt is known to have had no effect. A fault here must not hold the write up. */
  async noteAttempt(id: string, idempotencyKey: string | undefined): Promise<void> {
    const value = idempotencyKey && encodeWithFiles({ idempotencyKey })
    await this.#records.writePrecious([[this.#records.keyOf('attempt', id), value]]).catch(noop)
  }

  #keyOf(record: WriteRecord): string {
    return this.#records.keyOf(record.failure ? 'failed' : 'write', idOf(record))
  }

  async #read<T>(key: string, isValid: (record: any) => boolean): Promise<T | undefined> {
    const value = await this.#records.get(key)
    return value ? this.#records.parse<T>(key, value, isValid) : undefined
  }
}
