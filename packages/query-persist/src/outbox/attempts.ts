import type { Course } from '@freshet/query-core/internal'
import { findInterception } from '../failures'
import type { Release } from '../tabs/lockManager'
import { errorRecordOf } from './errorRecord'
import type { OutboxParts } from './parts'
import { afterFailure, NO_ATTEMPTS, rule, type History, type Ruling } from './retries'

/** After so many milliseconds of trying, the app is told, as the cause may be one that never passes. */
export const STUCK_AFTER = 30_000

/** A longer timer would fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1

/** This tab's attempts at one write: the queue's lock that each needs, and what its failure means. */
export class Attempts {
  history: History

  readonly #course: Course
  readonly #parts: OutboxParts
  #unlock: Release | undefined
  #unlockTimer: ReturnType<typeof setTimeout> | undefined
  #hangTimer: ReturnType<typeof setTimeout> | undefined
  #giveUp: (() => void) | undefined
  #isNoted = false
  #last: { ruling: Ruling; duration: number } | undefined

  constructor(course: Course, parts: OutboxParts, history: Partial<History>) {
    this.#course = course
    this.#parts = parts
    this.history = { ...NO_ATTEMPTS, ...history }
  }

  /** Resolves when no other tab is sending from the write's queue, or when `signal` aborts. */
  async lock(signal: AbortSignal): Promise<void> {
    clearTimeout(this.#unlockTimer)
    this.#unlockTimer = undefined
    const queue = this.#course.mutation.options.scope?.id ?? ''
    this.#unlock ??= await this.#parts.locks.acquire(`queue:${queue}`, signal)
  }

  unlock(): void {
    this.#stopWatching()
    clearTimeout(this.#unlockTimer)
    this.#unlock?.()
    this.#unlock = undefined
  }

  /** Learns from storage whether the server may have the write, and says there that it soon may. */
  async noteInStorage(): Promise<void> {
    const { shelf } = this.#parts
    const { writeId, idempotencyKey } = this.#course
    if (await shelf.mayHaveArrived(writeId, idempotencyKey)) {
      this.history = { ...this.history, mayHaveArrived: true }
    } else if (this.#course.awaitsOutcome) {
      this.#isNoted = true
      await shelf.noteAttempt(writeId, idempotencyKey)
    }
  }

  /** `onHang` hears of an attempt that has had no answer for a long time. It may be a slow upload. */
  async make(attempt: () => Promise<unknown>, onHang: (error: Error) => void): Promise<unknown> {
    // The write may not have its turn in the other tabs yet, and they must distrust their fetches.
    this.#parts.post({ sending: this.#course.writeId })
    const start = performance.now()
    const answered = new Promise((resolve, reject) => {
      this.#hangTimer = setTimeout(() => {
        const error = Object.assign(new Error('The request has had no answer for 30 seconds.'), {
          name: 'TimeoutError',
        })
        this.#giveUp = () => reject(error)
        onHang(error)
        this.#parts.alerts.stuck(this.#course, error)
      }, STUCK_AFTER)
      attempt().then(resolve, reject)
    })
    const { result, error, hasResolved } = await answered.then(
      async (result) => ({ result, error: await findInterception(result), hasResolved: true }),
      (error: unknown) => ({ result: undefined, error, hasResolved: false }),
    )
    this.#stopWatching()
    if (hasResolved && !error) return result
    const ruling = this.#rule(error)
    // `isTransient` may say that what looked like a sign-in page is the answer.
    if (ruling === 'done' || (hasResolved && ruling === 'refused')) return result
    this.#last = { ruling, duration: performance.now() - start }
    throw error
  }

  /** Has the attempt count as timed out, if it hangs. Its idempotency key makes the repeat safe. */
  giveUpIfHanging(): void {
    this.#giveUp?.()
  }

  /** Gives the wait before the next attempt, or nothing if the write fails. */
  afterFailure(error: unknown): number | undefined {
    const course = this.#course
    const { post, shelf } = this.#parts
    const { ruling, duration } = this.#last ?? { ruling: this.#rule(error), duration: 0 }
    const { history, delay } = afterFailure(
      this.history,
      { error, ruling, duration },
      course.mutation.options,
    )
    this.history = history
    this.#last = undefined
    const unnoted =
      this.#isNoted && !history.mayHaveArrived && shelf.noteAttempt(course.writeId, undefined)
    this.#isNoted = false
    if (delay === undefined) return undefined

    post({ attempted: course.writeId, history, error: errorRecordOf(error) })
    // The wait holds for every tab. After it, this one may be hidden or offline, and another can try.
    // One that is blocked lets go at once, as another may have better credentials.
    const hold = delay === Infinity || ruling === 'blocked' ? 0 : Math.min(delay, LONGEST_TIMER)
    const timer = (this.#unlockTimer = setTimeout(async () => {
      await unnoted
      if (this.#unlockTimer === timer) this.unlock()
    }, hold))
    return delay
  }

  /** Tells the app of a failure that it may have to mend. */
  alertAbout(error: unknown): void {
    const { ruling, triedFor } = this.history
    if (ruling === 'blocked') this.#parts.alerts.needsSignIn(this.#course, error)
    else if (ruling === 'wait' && triedFor > STUCK_AFTER)
      this.#parts.alerts.stuck(this.#course, error)
  }

  #stopWatching(): void {
    clearTimeout(this.#hangTimer)
    this.#giveUp = undefined
  }

  #rule(error: unknown): Ruling {
    const isDelete = this.#course.participants.some((each) => each.isDelete)
    return rule(error, { ...this.history, isDelete }, this.#parts.isTransient)
  }
}
