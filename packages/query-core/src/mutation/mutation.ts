import type { QueryClient } from '../client/queryClient'
import type { MutationObserver } from '../observers/mutationObserver'
import { callGuarded } from '../runtime/callbacks'
import { Collectable } from '../runtime/collectable'
import { notifyManager } from '../runtime/notifyManager'
import type { DefaultError } from '../runtime/register'
import { afterTurns, SETTLING_TURNS } from '../runtime/turns'
import { Course } from './course'
import type { MutationCache } from './mutationCache'
import type { MutationMeta, MutationOptions } from './options'
import { IDLE_STATE, transition, type MutationAction, type MutationState } from './state'

export type AnyMutation = Mutation<any, any, any, any>
export type AnyMutationObserver = MutationObserver<any, any, any, any>

interface MutationConfig<TData, TError, TVariables, TOnMutateResult> {
  client: QueryClient
  mutationId: number
  mutationCache: MutationCache
  options: MutationOptions<TData, TError, TVariables, TOnMutateResult>
  state?: MutationState<TData, TError, TVariables, TOnMutateResult>
}

const DURABLE_SCOPE = 'freshet-durable'

/** One call of `mutate`: its variables, its progress and its callbacks. */
export class Mutation<
  TData = unknown,
  TError = DefaultError,
  TVariables = unknown,
  TOnMutateResult = unknown,
> extends Collectable {
  readonly mutationId: number
  options!: MutationOptions<TData, TError, TVariables, TOnMutateResult>
  state: MutationState<TData, TError, TVariables, TOnMutateResult>

  /** @internal */
  readonly cache: MutationCache
  /** @internal Fixed at the start: a later change of options must not move it to another queue. */
  readonly scopeId: string | undefined
  /** @internal */
  readonly client: QueryClient
  /** @internal That of the latest `execute`, or of the state that it was restored with. */
  course: Course | undefined

  #observers: AnyMutationObserver[] = []
  /** Its `gcTime` of 0 ran out while it was pending. */
  #isOverdue = false

  constructor(config: MutationConfig<TData, TError, TVariables, TOnMutateResult>) {
    super(config.client)
    this.client = config.client
    this.cache = config.mutationCache
    this.mutationId = config.mutationId
    this.scopeId = config.options.scope?.id ?? (config.options.durable ? DURABLE_SCOPE : undefined)
    this.state = config.state ?? { ...IDLE_STATE }
    this.setOptions(config.options)
    if (config.state) this.course = new Course(this, true)
  }

  get meta(): MutationMeta | undefined {
    return this.options.meta
  }

  setOptions(options: MutationOptions<TData, TError, TVariables, TOnMutateResult>): void {
    this.options = options
    this.extendGcTime(options.gcTime)
  }

  addObserver(observer: AnyMutationObserver): void {
    if (this.#observers.includes(observer)) return
    // Replaced and never changed, so that a dispatch can go through it while observers leave.
    this.#observers = this.isObserved ? [...this.#observers, observer] : [observer]
    this.deadlines.stop(this)
    this.cache.notify({ type: 'observerAdded', mutation: this, observer })
  }

  removeObserver(observer: AnyMutationObserver): void {
    this.#observers = this.#observers.filter((other) => other !== observer)
    this.collectIfUnused()
    this.cache.notify({ type: 'observerRemoved', mutation: this, observer })
  }

  /** Resumes a paused mutation if it may go on, or starts one that was restored as pending. */
  continue(): Promise<unknown> {
    const { course, state } = this
    if (course?.sending) {
      course.sending.resume()
      return course.sending.result.promise
    }
    return state.status === 'success' || state.status === 'error' || course?.awaitsDefaults
      ? Promise.resolve()
      : this.execute(state.variables as TVariables)
  }

  /** Runs the mutation and its callbacks. One that was restored has had its `onMutate` already. */
  execute(variables: TVariables): Promise<TData> {
    const { course, state } = this
    if (state.status === 'pending' && course && !course.outcome) return course.run(variables)
    const next = new Course(this)
    // One that failed keeps its idempotency key, as the write may have arrived.
    if (state.status !== 'success') {
      next.knownKey = course?.knownKey
      next.firstKey = course?.firstKey
    }
    return this.runAgain(next, variables)
  }

  /** @internal The layers of a failed write give way to those of its retry in one change. */
  runAgain(next: Course, variables: TVariables): Promise<TData> {
    const last = this.course
    this.course = next
    if (!last?.isKept) return next.run(variables)
    let running!: Promise<TData>
    next.writes.batch(() => {
      running = next.run(variables)
      last.withdraw()
    })
    return running
  }

  /**
   * Drops the layers, aborts the signal and fails the mutation with a `CancelledError`, unless it
   * has its outcome already. It resolves once the callbacks have run. A failed write that is kept, being
   * durable or having `rollbackOnError: false`, is discarded.
   */
  async cancel(): Promise<void> {
    await this.course?.cancel()
  }

  override destroy(): void {
    super.destroy()
    // Or one user's pending writes would show over the next one's data after `client.clear()`.
    this.course?.withdraw()
  }

  /** @internal Runs `callback` in this mutation's name, so that a refetch can be traced to it. */
  act<T>(callback: () => T): T {
    const { probe } = this.client.getQueryCache()
    return probe ? probe.act(this, callback) : callback()
  }

  /** @internal The one place where the state changes. Observers hear before the cache does. */
  dispatch(action: MutationAction<TData, TError, TVariables, TOnMutateResult>): void {
    const { status } = this.state
    this.state = transition(this.state, action)
    if (status !== this.state.status) this.cache.statusChanged(this)
    notifyManager.batch(() => {
      this.updateObservers(action)
      this.cache.notify({ type: 'updated', mutation: this, action })
    })
  }

  /** @internal With no action, the mutation has just been cancelled. */
  updateObservers(action?: MutationAction<TData, TError, TVariables, TOnMutateResult>): void {
    for (const observer of this.#observers) {
      callGuarded((change) => observer.onMutationUpdate(change), action)
    }
  }

  /** @internal */
  onDue(): void {
    if (this.course?.isKept) return
    if (this.state.status !== 'pending') this.cache.remove(this)
    else if (this.gcTime) this.collectIfUnused()
    // Asking again at once would spin.
    else this.#isOverdue = true
  }

  /** @internal One that is overdue goes as soon as those who awaited it have gone on. */
  collectAfterRun(): void {
    if (this.heapIndex >= 0) return
    this.collectIfUnused()
    if (!this.#isOverdue) return
    this.#isOverdue = false
    afterTurns(SETTLING_TURNS, () => this.heapIndex < 0 || this.gcTime || this.onDue())
  }

  protected get isObserved(): boolean {
    return this.#observers.length > 0
  }
}
