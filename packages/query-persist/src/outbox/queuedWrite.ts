import { isCancelledError, type QueryClient } from '@freshet/query-core'
import type { Course, Outcome, Participant, PersistencePort } from '@freshet/query-core/internal'
import { encode } from '../codec'
import type { Report } from '../problems'
import type { Records } from '../storage/records'
import type { Release } from '../tabs/lockManager'
import type { Locks } from '../tabs/locks'
import { endingOf, WORD_DELAY, type OutboxMessage } from './messages'
import type { RealIds } from './realIds'
import { retryDelays } from './retries'
import { recordOf, type WriteRecord } from './writeRecord'

/** What a write needs of the outbox that holds it. */
export interface OutboxParts {
  client: QueryClient
  port: PersistencePort
  records: Records
  locks: Locks
  realIds: RealIds
  report: Report
  restored: Promise<void>
  isTransient(error: unknown): boolean
  post(message: OutboxMessage): void
  /** A write has left storage, so the data that it was folded into must go in. */
  onEnd(): void
}

/** The outbox's part in one durable write, whether it was submitted here or is a copy. */
export class QueuedWrite implements Participant {
  readonly isStored = true
  readonly course: Course
  /** Only for a write that was submitted in another tab, or before a reload. */
  readonly record: WriteRecord | undefined

  readonly #parts: OutboxParts
  readonly #onLeave: () => void
  readonly #left = new AbortController()
  #isInStorage: Promise<boolean> | undefined
  #unlock: Release | undefined
  #delayAfter: ((error: unknown) => number | undefined) | undefined

  constructor(course: Course, parts: OutboxParts, onLeave: () => void, record?: WriteRecord) {
    this.course = course
    this.record = record
    this.#parts = parts
    this.#onLeave = onLeave
    if (record) this.#isInStorage = Promise.resolve(true)
  }

  async store(): Promise<void> {
    const { realIds, restored } = this.#parts
    await (this.#isInStorage ??= this.#store())
    // The writes from before the reload go first.
    await restored
    if (this.record) await realIds.learnFromOtherTabs(this.course, this.#left.signal)
  }

  /** Makes one attempt, when no other tab is making one. */
  async send(attempt: () => Promise<unknown>): Promise<unknown> {
    const { signal } = this.#left
    const queue = this.course.mutation.options.scope?.id ?? ''
    this.#unlock?.()
    this.#unlock = await this.#parts.locks.acquire(`queue:${queue}`, signal)
    if (!signal.aborted && (await this.#isInStorage)) await this.#checkStillStored()
    // Once it has ended, nobody looks at this attempt's outcome.
    if (signal.aborted) throw new Error('The write has left the outbox')
    return attempt()
  }

  delayBeforeRetry(error: unknown): number | undefined {
    this.#delayAfter ??= retryDelays(this.course.mutation.options, this.#parts.isTransient)
    const delay = this.#delayAfter(error)
    // The wait holds for every tab. After it, this one may be hidden or offline, and another can try.
    if (delay !== undefined && this.#unlock) setTimeout(this.#unlock, delay)
    return delay
  }

  async tell(outcome: Outcome): Promise<void> {
    const { post, realIds, records, report, onEnd } = this.#parts
    const { idempotencyKey, mutation } = this.course
    if (this.#left.signal.aborted) return onEnd()
    this.#leave()
    if ('error' in outcome && !isCancelledError(outcome.error)) {
      const key = JSON.stringify(mutation.options.mutationKey)
      report('refused', `The write ${key} has failed permanently`, outcome.error)
    }
    try {
      if (!(await this.#isInStorage)) return
      const created = realIds.createdBy(this.course)
      post({ ended: idempotencyKey, ending: endingOf(outcome), created })
      const deleted = records.writePrecious([
        ...realIds.changesFor(created),
        [this.#key, undefined],
      ])
      onEnd()
      await deleted
    } catch (error) {
      report(
        'not-stored',
        'A finished write could not be taken out of storage, and will be sent again',
        error,
      )
    } finally {
      this.#unlock?.()
    }
  }

  /** Lets go of the write, and leaves its record to others. */
  release(): void {
    this.#leave()
    this.#unlock?.()
  }

  get #key(): string {
    return this.#parts.records.keyOf('write', this.course.idempotencyKey)
  }

  #leave(): void {
    this.#left.abort()
    this.#onLeave()
  }

  async #store(): Promise<boolean> {
    const { post, realIds, records, report } = this.#parts
    const isCurrent = (): boolean => !this.#left.signal.aborted
    try {
      realIds.shareWhenKnown(this.course)
      const record = recordOf(this.course)
      const isStored = await records.writePrecious([[this.#key, encode(record)]], isCurrent)
      if (isStored && isCurrent()) post({ added: record })
      return isStored
    } catch (error) {
      report(
        'not-stored',
        'A durable write cannot be stored. It is still sent, unless this tab closes first',
        error,
      )
      return false
    }
  }

  /** The lock may come before the word that another tab has finished the write. */
  async #checkStillStored(): Promise<void> {
    const { client, realIds, records } = this.#parts
    const { signal } = this.#left
    if ((await records.get(this.#key)) !== null) return
    await new Promise((resolve) => {
      const timer = setTimeout(resolve, signal.aborted ? 0 : WORD_DELAY)
      signal.addEventListener('abort', () => resolve(clearTimeout(timer)))
    })
    // The submitter has been listening all along, so the storage was wiped and the write is still due.
    if (signal.aborted || !this.record) return
    await realIds.load()
    this.release()
    this.course.endWith({ result: undefined })
    // How it ended is unknown, so only the server can say what to show.
    void client.invalidateQueries()
  }
}
