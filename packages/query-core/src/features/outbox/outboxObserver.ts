import type { QueryClient } from '../../client/queryClient'
import type { Course } from '../../mutation/course'
import { retryNow } from '../../mutation/interventions'
import { Observer } from '../../observers/observer'
import { noop } from '../../runtime/callbacks'
import { onlineManager } from '../../runtime/onlineManager'
import type { DefaultError } from '../../runtime/register'
import { networkAllowsStart } from '../../runtime/retryLoop'
import { hasSameFields, hasSameItems } from '../../sharing/shallowEqual'
import { describeWrite, type OutboxWrite } from './outboxWrite'
import { progressChangesOf, progressOf } from './writeKeeper'

/**
 * - `idle`: nothing is pending.
 * - `sending`: writes are on their way, or in their undo windows.
 * - `offline`: they wait for the network.
 * - `retrying`: an attempt has failed, and will be made again.
 * - `blocked`: a write needs the app, to sign in or to register its function.
 */
export type OutboxStatus = 'idle' | 'sending' | 'offline' | 'retrying' | 'blocked'

/** What `useOutbox` gives: the pending and failed writes, and how sending is going. */
export interface OutboxResult {
  status: OutboxStatus
  /** Why the outbox is blocked or retrying. */
  error: DefaultError | null
  /** In order of submission. */
  pending: readonly OutboxWrite[]
  /** Kept until they are retried or discarded. */
  failed: readonly OutboxWrite[]
  /** Tries again now whatever is blocked or waiting to retry. */
  resume(): void
}

/**
 * Follows a client's durable writes: those that are pending, and those that have failed and are kept.
 *
 * @example
 * new OutboxObserver(client).subscribe(({ status, pending, failed }) => render(status, pending, failed))
 */
export class OutboxObserver extends Observer<OutboxResult> {
  readonly #client: QueryClient
  readonly #described = new WeakMap<Course, { from: unknown[]; write: OutboxWrite }>()
  #result: OutboxResult
  #resultFrom: unknown[] = []
  #emitted: OutboxResult | undefined
  #isEmitDue = false
  #stops: Array<() => void> = []

  constructor(client: QueryClient) {
    super()
    this.#client = client
    this.resume = this.resume.bind(this)
    this.#result = { status: 'idle', error: null, pending: [], failed: [], resume: this.resume }
  }

  getCurrentResult(): OutboxResult {
    const client = this.#client
    const from = [
      client.getMutationCache().revision,
      progressChangesOf(client).count,
      onlineManager.isOnline(),
    ]
    if (hasSameItems(from, this.#resultFrom)) return this.#result
    this.#resultFrom = from

    const last = this.#result
    const courses = this.#courses()
    const pending = courses.filter(({ isKept }) => !isKept)
    const result = {
      ...statusOf(pending),
      pending: this.#describe(pending, last.pending),
      failed: this.#describe(
        courses.filter(({ isKept }) => isKept),
        last.failed,
      ),
      resume: this.resume,
    }
    return (this.#result = hasSameFields(result, last) ? last : result)
  }

  /** Tries again now whatever is blocked or waiting to retry. */
  resume(): void {
    for (const course of this.#courses()) if (!course.isKept) retryNow(course)
    this.#client.resumePausedMutations().catch(noop)
  }

  protected override onSubscribe(): void {
    this.#emitted = this.getCurrentResult()
    const sources = [
      this.#client.getMutationCache(),
      progressChangesOf(this.#client),
      onlineManager,
    ]
    this.#stops = sources.map((each) => each.subscribe(() => this.#emitSoon()))
  }

  protected override onUnsubscribe(): void {
    for (const stop of this.#stops) stop()
  }

  /** Once for a burst of changes, as each result lists every write. */
  #emitSoon(): void {
    if (this.#isEmitDue) return
    this.#isEmitDue = true
    void Promise.resolve().then(() => {
      this.#isEmitDue = false
      const result = this.getCurrentResult()
      if (result === this.#emitted) return
      this.#emitted = result
      this.emitResult()
    })
  }

  #courses(): Course[] {
    const isListed = (course: Course | undefined): course is Course =>
      !!course &&
      (course.isKept ||
        (!!course.mutation.options.durable &&
          course.mutation.state.status === 'pending' &&
          !course.outcome))
    const courses = this.#client
      .getMutationCache()
      .getAll()
      .map(({ course }) => course)
    return courses.filter(isListed).sort((a, b) => a.rank - b.rank)
  }

  #describe(courses: Course[], last: readonly OutboxWrite[]): readonly OutboxWrite[] {
    const writes = courses.map((course) => {
      const { variables, submittedAt } = course.mutation.state
      const { attempts, error, isInStorage } = progressOf(course)
      const from = [variables, submittedAt, attempts, error, isInStorage]
      const known = this.#described.get(course)
      if (known && hasSameItems(known.from, from)) return known.write
      const write = describeWrite(course)
      this.#described.set(course, { from, write })
      return write
    })
    return hasSameItems(writes, last) ? last : writes
  }
}

function statusOf(pending: Course[]): Pick<OutboxResult, 'status' | 'error'> {
  const progress = pending.map(progressOf)
  const blocked = progress.find(({ isBlocked }) => isBlocked)
  const error = ((blocked ?? progress.find(({ error }) => error))?.error ??
    null) as DefaultError | null
  if (!pending.length) return { status: 'idle', error }
  if (blocked) return { status: 'blocked', error }
  const mayLeave = pending.some(({ mutation }) => networkAllowsStart(mutation.options.networkMode))
  if (!mayLeave) return { status: 'offline', error: null }
  return { status: error ? 'retrying' : 'sending', error }
}
