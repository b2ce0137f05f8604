import { noop } from '@freshet/query-core'
import {
  endAs,
  type Course,
  type Outcome,
  type WriteKeeper,
  type WriteProgress,
} from '@freshet/query-core/internal'
import { Attempts, STUCK_AFTER } from './attempts'
import { errorOf } from './errorRecord'
import { endingOf, WORD_DELAY, type EndMessage } from './messages'
import type { OutboxParts } from './parts'
import type { IdRecord } from './realIds'
import { RecordKeeper } from './recordKeeper'
import type { History } from './retries'
import type { WriteRecord } from './writeRecord'

interface Origin {
  /** For a copy of a write that was submitted in another tab, or before a reload. */
  record?: WriteRecord
  /** The write has ended, or this tab has let go of it. */
  onLeave(hasEnded: boolean): void
}

/** The outbox's part in one durable write, from its submission until it is accepted or discarded. */
export class QueuedWrite implements WriteKeeper {
  readonly isStored = true
  readonly course: Course
  readonly record: WriteRecord | undefined
  readonly keeper: RecordKeeper
  progress: WriteProgress
  hasLeft = false

  readonly #parts: OutboxParts
  readonly #origin: Origin
  readonly #attempts: Attempts
  /** Aborts once this tab is not to send the write any more. */
  readonly #stopped = new AbortController()
  #onMutateTimer: ReturnType<typeof setTimeout> | undefined
  /** Another tab has seen to its end: to storage, the other tabs and the app's `onError`. */
  #isEndSeenTo = false
  /** The ids of its item, as that tab gave them. */
  #created: IdRecord | undefined

  constructor(course: Course, parts: OutboxParts, origin: Origin) {
    const { record } = origin
    const attempts = record?.failure?.attempts ?? 0
    this.course = course
    this.record = record
    this.#parts = parts
    this.#origin = origin
    // Format 1 does not say whether a write has been sent.
    this.#attempts = new Attempts(course, parts, {
      attempts,
      mayHaveArrived: course.isSent || this.#isFormat1,
    })
    this.progress = {
      attempts,
      error: course.mutation.state.failureReason,
      isBlocked: false,
      isInStorage: !!record,
    }
    this.keeper = new RecordKeeper(this, parts)
  }

  show(): void {
    const { course } = this
    if (course.isRestored || !course.mutation.options.onMutate) return
    this.#onMutateTimer = setTimeout(() => {
      const error = new Error(
        'Its onMutate has not finished. If that awaits another durable write, give the two different scopes.',
      )
      this.update({ error })
      this.#parts.alerts.stuck(course, error)
    }, STUCK_AFTER)
  }

  async store(): Promise<void> {
    const { realIds, restored } = this.#parts
    clearTimeout(this.#onMutateTimer)
    await this.keeper.storeOnce()
    // The writes from before the reload go first.
    await restored
    if (this.record) await realIds.learnFromOtherTabs(this.course, this.#stopped.signal)
  }

  async send(attempt: () => Promise<unknown>): Promise<unknown> {
    const { signal } = this.#stopped
    await this.keeper.stored
    await this.#attempts.lock(signal)
    if (!signal.aborted && this.progress.isInStorage) await this.#checkStillPending()
    if (!signal.aborted && this.progress.isInStorage) await this.#attempts.noteInStorage()
    // Once it has ended, nobody looks at this attempt's outcome.
    if (signal.aborted) throw new Error('the write has left the outbox')
    return this.#attempts.make(
      async () => attempt(),
      (error) => this.update({ error }),
    )
  }

  delayBeforeRetry(error: unknown): number | undefined {
    const delay = this.#attempts.afterFailure(error)
    this.update({
      attempts: this.#attempts.history.attempts,
      error,
      isBlocked: delay === Infinity || this.#attempts.history.ruling === 'blocked',
    })
    // Later, so that an `onError` which resumes at once finds the write waiting.
    if (delay !== undefined) void Promise.resolve().then(() => this.#attempts.alertAbout(error))
    return delay
  }

  settle(outcome: Outcome): void {
    if ('result' in outcome && !this.hasLeft) this.#parts.queries.onAccepted(this.course.writeId)
  }

  async tell(outcome: Outcome): Promise<void> {
    const { alerts, sharesData } = this.#parts
    const { course, record } = this
    clearTimeout(this.#onMutateTimer)
    this.#stopped.abort()
    this.update({ error: 'error' in outcome ? outcome.error : null, isBlocked: false })
    if ('result' in outcome) alerts.gotThrough()
    if (this.hasLeft || this.#isEndSeenTo) {
      course.skipsCallbacks ||= !!record && sharesData()
      // Its sender may not live to do this.
      if ('result' in outcome && !this.hasLeft) this.#remove(this.#created).catch(noop)
      if (!course.isKept) this.#leave(true)
      return this.#attempts.unlock()
    }

    // The other tabs must hear of the write before they hear of its end.
    await this.keeper.stored
    if (!this.hasLeft) await this.#end(outcome)
  }

  /** A failed write has lost its layers, and must not get them back after a reload. */
  rollBack(): void {
    const { outcome } = this.course
    if (!this.hasLeft && outcome && 'error' in outcome) void this.keeper.storeFailure(outcome.error)
  }

  /** A failed write that leaves the cache has been discarded. */
  withdraw(): void {
    const { course } = this
    if (this.hasLeft || !course.isKept) return
    this.#leave(true)
    this.#parts.post({ ended: course.writeId, ending: { kind: 'cancelled' }, rank: course.rank })
    this.#parts.shelf
      .remove(course.writeId)
      .catch((error) => this.#parts.alerts.notRemoved(course, error))
  }

  beforeRetry(): void {
    const { isBlocked } = this.progress
    if (this.course.awaitsDefaults) return
    this.giveUpIfHanging()
    // A blocked write is tried here, as this may be the one tab that has signed in.
    if (isBlocked) this.unblock()
    else if (this.course.isSent) this.#parts.post({ retryNow: this.course.writeId })
  }

  giveUpIfHanging(): void {
    this.#attempts.giveUpIfHanging()
  }

  unblock(): void {
    this.update({ error: null, isBlocked: false })
    this.course.sending?.retryNow()
  }

  /** Another tab's attempt has failed. */
  takeAttempt(history: History, error: Error): void {
    if (!this.course.awaitsOutcome) return
    this.#attempts.history = history
    this.update({ attempts: history.attempts, error, isBlocked: history.ruling === 'blocked' })
    this.#parts.port.noteFailedAttempt(this.course, history.attempts, error)
  }

  /** Another tab has brought the write to its end. */
  takeEnding({ ending, created, rank, attempts = 1 }: Omit<EndMessage, 'ended'>): void {
    const { course } = this
    if (!course.awaitsOutcome) return
    this.#stopped.abort()
    this.update({ attempts })
    this.#created = created
    // A tab that only has format 1 deletes a write that fails, so this one has to keep it.
    this.#isEndSeenTo = ending.kind !== 'error' || rank !== undefined
    if (ending.kind === 'cancelled') void course.cancel()
    else endAs(course, ending.kind === 'result' ? ending : { error: errorOf(ending) })
  }

  takeFailure({ failure, rank }: WriteRecord): void {
    this.takeEnding({
      ending: { kind: 'error', ...failure!.error },
      rank,
      attempts: failure!.attempts,
    })
  }

  /** Lets go of the write, and leaves its record to others. */
  release(): void {
    this.#stopped.abort()
    this.#attempts.unlock()
    this.#leave(false)
  }

  update(changes: Partial<WriteProgress>): void {
    this.progress = { ...this.progress, ...changes }
    this.#parts.port.noteProgress()
  }

  get #isFormat1(): boolean {
    return !!this.record && !this.record.tabId && !this.record.failure
  }

  async #end(outcome: Outcome): Promise<void> {
    const { alerts, post, queries, realIds, sharesData, submitters } = this.#parts
    const { course, record } = this
    const { writeId, rank, isKept } = course
    const error = 'error' in outcome ? outcome.error : undefined
    // First, as a tab that hears of the failure may retry or discard the write at once.
    if (isKept) await this.keeper.storeFailure(error)
    if (this.hasLeft) {
      // It was discarded meanwhile, and the submitter runs the callbacks for that.
      course.skipsCallbacks ||= !!record && sharesData()
      return this.#attempts.unlock()
    }
    if (!isKept) this.#leave(true)

    const [ending, created] = [endingOf(outcome), realIds.createdBy(course)]
    const isCalledBack = record && sharesData() && submitters.callsBack(record.tabId, writeId)
    const { attempts } = this.progress
    const changed = queries.changedBy(writeId)
    const word = {
      ended: writeId,
      ending,
      created,
      changed,
      rank,
      attempts,
      submitter: record?.tabId,
    }
    const tellOthers = (): void => post(word, this.#isFormat1 ? 1 : undefined)
    tellOthers()
    const removed = isKept ? undefined : this.#remove(created)
    await removed?.catch((cause) => alerts.notRemoved(course, cause))
    // A tab that has opened since may have read the record, and missed the word.
    if (removed) tellOthers()
    this.#attempts.unlock()
    if (ending.kind === 'error') alerts.refused(course, error)
    course.skipsCallbacks ||= !!(await isCalledBack)
  }

  #remove(created: IdRecord | undefined): Promise<void> {
    const { queries, realIds, shelf } = this.#parts
    const { writeId } = this.course
    return queries.storeAndRemove(writeId, () => shelf.remove(writeId, realIds.changesFor(created)))
  }

  #leave(hasEnded: boolean): void {
    if (!this.hasLeft) this.#origin.onLeave(hasEnded)
    this.hasLeft = true
  }

  /** The lock may come before the word that another tab has finished the write. */
  async #checkStillPending(): Promise<void> {
    const { client, realIds, shelf } = this.#parts
    const { writeId, rank } = this.course
    const { signal } = this.#stopped
    if (await shelf.isPending(writeId)) return
    await new Promise((resolve) => {
      const timer = setTimeout(resolve, signal.aborted ? 0 : WORD_DELAY)
      signal.addEventListener('abort', () => resolve(clearTimeout(timer)))
    })
    const failed = signal.aborted ? undefined : await shelf.failedRecord(writeId)
    // A failure from before this retry would have gone first, had the write ended.
    if (failed) return failed.rank >= rank ? this.takeFailure(failed) : undefined
    // The submitter has been listening all along, so the storage was wiped and the write is still due.
    if (signal.aborted || !this.record) return
    await realIds.load()
    this.takeEnding({ ending: { kind: 'result', result: undefined } })
    // How it ended is unknown, so only the server can say what to show.
    void client.invalidateQueries()
  }
}
