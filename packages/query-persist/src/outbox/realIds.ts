import { noop } from '@freshet/query-core'
import {
  temporaryIdOf,
  type Course,
  type Creation,
  type PersistencePort,
} from '@freshet/query-core/internal'
import { encodeWithFiles } from '../codec'
import type { Records } from '../storage/records'
import type { Changes } from '../storage/store'
import type { Locks } from '../tabs/locks'
import { WORD_DELAY } from './messages'

export interface IdRecord {
  temporaryId: string
  realId: unknown
  createdAt: number
}

/** A real id is kept this long for writes that another tab may be about to store. */
const GRACE = 60_000

const isIdRecord = (record: any): boolean => typeof record.temporaryId === 'string'

const lockFor = ({ temporaryId }: Creation): string => `id:${temporaryId}`

/** Keeps the real ids of new items, for the stored writes that hold their temporary ids. */
export class RealIds {
  readonly #port: PersistencePort
  readonly #creations: PersistencePort['creations']
  readonly #records: Records
  readonly #locks: Locks
  readonly #shared = new WeakSet<Course>()

  constructor(port: PersistencePort, records: Records, locks: Locks) {
    this.#port = port
    this.#creations = port.creations
    this.#records = records
    this.#locks = locks
  }

  /** Gives the keys of the records that are old enough to go. */
  async load(): Promise<string[]> {
    const loaded = await this.#records.load<IdRecord>('id', isIdRecord)
    const inFormat2 = new Set(
      loaded.flatMap(({ record, format }) => (format === 2 ? [record.temporaryId] : [])),
    )
    for (const { record } of loaded) this.remember(record, !inFormat2.has(record.temporaryId))
    return loaded
      .filter(({ record }) => Date.now() - record.createdAt > GRACE)
      .map(({ key }) => key)
  }

  /** For when no write is stored. A draft may hold temporary ids too. */
  async dropUnlessNeeded(keys: string[]): Promise<void> {
    if (!keys.length || (await this.#records.load('draft', () => true)).length) return
    await this.#records.write(keys.map((key) => [key, undefined])).catch(noop)
  }

  /** A tab that only has format 1 deletes such a record once its own writes are sent, so it is copied. */
  remember(record: IdRecord, isInFormat1: boolean): void {
    this.#creations.remember(record.temporaryId, record.realId)
    if (isInFormat1) this.#records.writePrecious(this.changesFor(record)).catch(noop)
  }

  /** The ids of the item that a write has created, if it has. */
  createdBy(course: Course): IdRecord | undefined {
    const temporaryId = temporaryIdOf(course)
    const realId = this.#creations.find(temporaryId)?.realId
    return realId === undefined ? undefined : { temporaryId, realId, createdAt: Date.now() }
  }

  changesFor(record: IdRecord | undefined): Changes {
    return record ? [[this.#records.keyOf('id', record.temporaryId), encodeWithFiles(record)]] : []
  }

  /**
   * Other tabs cannot see a creation that is not in storage, yet get a copy of a stored write that needs
   * its id. So this tab holds a lock until it has stored that id, and they wait for the lock.
   */
  shareWhenKnown({ mutation }: Course): void {
    for (const creation of this.#creations.in(mutation.state.variables)) {
      const { course } = creation
      if (!course || this.#port.describe(course).isStored || this.#shared.has(course)) continue
      this.#shared.add(course)
      const locked = this.#locks.acquire(lockFor(creation))
      void creation
        .whenCreated()
        .then(() => this.#records.writePrecious(this.changesFor(this.createdBy(course))))
        // The copies must first hear how the write that waited has ended.
        .catch(() => new Promise((resolve) => setTimeout(resolve, WORD_DELAY)))
        .then(async () => (await locked)?.())
    }
  }

  async learnFromOtherTabs({ mutation }: Course, signal: AbortSignal): Promise<void> {
    const unknown = this.#creations.in(mutation.state.variables).filter(({ isKnown }) => !isKnown)
    for (const creation of unknown) (await this.#locks.acquire(lockFor(creation), signal))?.()
    if (unknown.length && !signal.aborted) await this.load()
  }
}
