import { noop } from '@freshet/query-core'
import { openDB, type IDBPDatabase } from 'idb'
import { Outage } from './store'

export const RECORDS = 'records'

/** Seconds without an answer. An open behind another tab's upgrade, like a dead connection, fires no event. */
const PATIENCE = 5
const LONGEST_PATIENCE = 60

/** What a connection gives once the browser's database process has gone. */
const SIGNS_OF_DEATH = ['InvalidStateError', 'UnknownError', 'AbortError']

interface Call {
  work(database: IDBPDatabase): Promise<unknown>
  resolve(result: any): void
  reject(error: unknown): void
  isRepeat: boolean
}

/**
 * A connection to IndexedDB that is replaced when it dies. Unanswered calls are then made once more, in
 * order. The schema never changes, as records carry their own format: no tab waits for another to upgrade.
 */
export class Connection {
  readonly #name: string
  readonly #calls = new Set<Call>()
  #opening: Promise<IDBPDatabase> | undefined
  #isOpening = false
  /** Goes up when answers to the calls made so far no longer count. */
  #epoch = 0
  #watchdog: ReturnType<typeof setInterval> | undefined
  /** In ticks, not by the clock: while the thread is busy or asleep, no answer could have been heard. */
  #silence = 0
  /** Grows, so that work which is merely slow gets done in the end. */
  #patienceForRepeats = 2 * PATIENCE

  constructor(name: string) {
    this.#name = name
  }

  run<T>(work: (database: IDBPDatabase) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const call = { work, resolve, reject, isRepeat: false }
      this.#calls.add(call)
      this.#watchdog ??= setInterval(() => this.#onTick(), 1000)
      void this.#start(call)
    })
  }

  /** Transactions under way still finish. The next call opens it again. */
  close(): void {
    this.#opening?.then((database) => database.close(), noop)
    this.#opening = undefined
  }

  async #open(): Promise<IDBPDatabase> {
    const epoch = this.#epoch
    const close = (): void => void (epoch === this.#epoch && this.close())
    this.#isOpening = true
    try {
      return await openDB(this.#name, 1, {
        upgrade: (database) => database.createObjectStore(RECORDS),
        // Whoever deletes the database must not wait for this tab.
        blocking: close,
        terminated: close,
      })
    } catch (error) {
      const kind = globalThis.indexedDB ? 'unopened' : 'absent'
      throw new Outage(kind, error)
    } finally {
      if (epoch === this.#epoch) {
        this.#isOpening = false
        this.#silence = 0
      }
    }
  }

  async #start(call: Call): Promise<void> {
    const epoch = this.#epoch
    try {
      const database = await (this.#opening ??= this.#open())
      if (epoch !== this.#epoch) return
      const result = await call.work(database)
      if (epoch === this.#epoch) this.#end(call).resolve(result)
    } catch (error: any) {
      if (epoch !== this.#epoch) return
      if (error instanceof Outage) this.#drop(error)
      else if (!call.isRepeat && SIGNS_OF_DEATH.includes(error?.name)) this.#drop()
      else if (error?.name === 'InvalidStateError')
        this.#end(call).reject(new Outage('lost', error))
      else this.#end(call).reject(error)
    }
  }

  #onTick(): void {
    const [oldest] = this.#calls
    const isRepeating = oldest!.isRepeat && !this.#isOpening
    if (++this.#silence < (isRepeating ? this.#patienceForRepeats : PATIENCE)) return
    if (this.#isOpening) return this.#drop(new Outage('blocked'))
    if (!isRepeating) return this.#drop()
    this.#patienceForRepeats = Math.min(2 * this.#patienceForRepeats, LONGEST_PATIENCE)
    this.#drop(new Outage('silent'))
  }

  /** Each unanswered call fails with the outage, or without one is made again on a new connection. */
  #drop(outage?: Outage): void {
    this.close()
    this.#epoch++
    this.#silence = 0
    for (const call of this.#calls) {
      call.isRepeat = true
      if (outage) this.#end(call).reject(outage)
      else void this.#start(call)
    }
  }

  #end(call: Call): Call {
    this.#calls.delete(call)
    this.#silence = 0
    if (!this.#calls.size) {
      clearInterval(this.#watchdog)
      this.#watchdog = undefined
    }
    return call
  }
}
