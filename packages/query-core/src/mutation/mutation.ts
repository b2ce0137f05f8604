import type { QueryClient } from '../client/queryClient'
import type { MutationObserver } from '../observers/mutationObserver'
import { callGuarded, noop } from '../runtime/callbacks'
import { CancelledError } from '../runtime/cancelledError'
import { TURNS_TO_RESUME } from '../runtime/retryLoop'
import { Collectable } from '../runtime/collectable'
import { deadlinesOf } from '../runtime/deadlines'
import { notifyManager } from '../runtime/notifyManager'
import type { DefaultError } from '../runtime/register'
import { createIdempotencyKey } from './context'
import { Execution } from './execution'
import type { MutationCache } from './mutationCache'
import type { MutationMeta, MutationOptions } from './options'
import type { Outbox } from './outbox'
import { nextRank, noteRank } from './rank'
import { IDLE_STATE, transition, type MutationAction, type MutationState } from './state'
import { Write, type Outcome } from './write'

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
  /** @internal Only made for `optimistic` or `invalidates`. */
  write: Write | undefined
  /** @internal */
  cancellation: CancelledError | undefined
  /** @internal The idempotency key, once something has asked for it. */
  knownKey: string | undefined
  /** @internal Its place in the order of submission. */
  rank = 0
  /** @internal Another tab sent it. */
  endedElsewhere = false
  /** @internal Its user has gone, so its callbacks must not write that user's data back. */
  isAbandoned = false

  #observers: AnyMutationObserver[] = []
  #execution: Execution | undefined
  #abortController: AbortController | undefined

  constructor(config: MutationConfig<TData, TError, TVariables, TOnMutateResult>) {
    super(deadlinesOf(config.client))
    this.client = config.client
    this.cache = config.mutationCache
    this.mutationId = config.mutationId
    this.scopeId = config.options.scope?.id ?? (config.options.durable ? DURABLE_SCOPE : undefined)
    this.state = config.state ?? IDLE_STATE
    this.setOptions(config.options)
  }

  get meta(): MutationMeta | undefined {
    return this.options.meta
  }

  /** @internal Keeps Vue from wrapping a mutation in a Proxy, through which its methods cannot run. */
  get [Symbol.toStringTag](): string {
    return 'Mutation'
  }

  /** @internal */
  get outbox(): Outbox | undefined {
    return this.options.durable ? this.cache.outbox : undefined
  }

  /** @internal */
  get idempotencyKey(): string {
    return (this.knownKey ??= createIdempotencyKey())
  }

  /** @internal */
  get signal(): AbortSignal {
    this.#abortController ??= new AbortController()
    if (this.cancellation) this.#abortController.abort(this.cancellation)
    return this.#abortController.signal
  }

  /** @internal */
  get awaitsOutcome(): boolean {
    return (
      this.state.status === 'pending' && !this.#execution?.sending.stopped && !this.cancellation
    )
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
    const sending = this.#execution?.sending
    if (sending) {
      sending.resume()
      return sending.result.promise
    }
    const { status, variables } = this.state
    const awaitsDefaults = this.options.durable && !this.options.mutationFn && !this.cancellation
    return status === 'success' || status === 'error' || awaitsDefaults
      ? Promise.resolve()
      : this.execute(variables as TVariables)
  }

  /** Runs the mutation and its callbacks. One that was restored has had its `onMutate` already. */
  execute(variables: TVariables): Promise<TData> {
    const isRestored = this.state.status === 'pending'
    if (!isRestored) this.#startAfresh()
    return (this.#execution = new Execution(this)).run(variables, isRestored)
  }

  /**
   * Drops the layers, aborts the signal and fails the mutation with a `CancelledError`, unless it
   * has its outcome already. It resolves once the callbacks have run.
   */
  async cancel(): Promise<void> {
    if (!this.awaitsOutcome) return
    const error = (this.cancellation = new CancelledError())
    const execution = this.#execution
    const finished = execution?.cancel(error, !!this.#abortController)
    this.#abortController?.abort(error)
    notifyManager.batch(() => {
      this.write?.end({ error })
      for (const observer of this.#observers)
        callGuarded(() => observer.onMutationUpdate(), undefined)
    })
    await (execution ? finished : this.continue().catch(noop))
  }

  /** @internal Cancels without callbacks. */
  abandon(): void {
    this.isAbandoned ||= this.awaitsOutcome
    void this.cancel()
  }

  override destroy(): void {
    super.destroy()
    // Or one user's pending writes would show over the next one's data after `client.clear()`.
    if (this.state.status === 'pending') this.write?.withdraw()
  }

  /** @internal Runs `callback` in this mutation's name, so that a refetch can be traced to it. */
  act<T>(callback: () => T): T {
    const { probe } = this.client.getQueryCache()
    return probe ? probe.act(this, callback) : callback()
  }

  /** @internal */
  beginWrite(): void {
    const hasEffects = this.options.optimistic ?? this.options.invalidates
    if (this.write || this.cancellation || !hasEffects) return
    this.write = new Write(this)
    this.write.begin()
  }

  /** @internal */
  finished(execution: Execution): void {
    if (this.#execution === execution) this.#execution = undefined
    if (this.heapIndex < 0) this.collectIfUnused()
    if (this.scopeId !== undefined) void this.#passTurn()
  }

  /** @internal Gives a hydrated mutation its key and its layers back. */
  restore(idempotencyKey: string | undefined, rank?: number): void {
    this.knownKey = idempotencyKey
    this.rank = rank ? noteRank(rank) : nextRank()
    if (rank) this.cache.rankChanged(this)
    if (this.state.status === 'pending') callGuarded(() => this.beginWrite(), undefined)
  }

  /** @internal Takes the outcome that another tab had. */
  endWith(outcome: Outcome): void {
    if (!this.awaitsOutcome) return
    this.endedElsewhere = true
    if (!this.#execution) this.execute(this.state.variables as TVariables).catch(noop)
    this.#execution!.sending.endWith(outcome)
  }

  /** @internal The one place where the state changes. Observers hear before the cache does. */
  dispatch(action: MutationAction<TData, TError, TVariables, TOnMutateResult>): void {
    const { status } = this.state
    this.state = transition(this.state, action)
    if (status !== this.state.status) this.cache.statusChanged(this)
    notifyManager.batch(() => {
      for (const observer of this.#observers) {
        callGuarded((change) => observer.onMutationUpdate(change), action)
      }
      this.cache.notify({ type: 'updated', mutation: this, action })
    })
  }

  /** @internal */
  onDue(): void {
    if (this.state.status !== 'pending') this.cache.remove(this)
    // With no `gcTime`, asking again at once would spin; the end of `execute` does it instead.
    else if (this.gcTime) this.collectIfUnused()
  }

  protected get isObserved(): boolean {
    return this.#observers.length > 0
  }

  /** One that failed keeps its idempotency key, as the write may have arrived. */
  #startAfresh(): void {
    if (this.state.status === 'success') this.knownKey = undefined
    this.write = this.cancellation = this.#abortController = undefined
    this.endedElsewhere = this.isAbandoned = false
    this.rank = nextRank()
  }

  async #passTurn(): Promise<void> {
    void this.cache.runNext(this)
    for (let turn = 0; turn < TURNS_TO_RESUME; turn++) await undefined
    this.client.getQueryCache().writes.release()
  }
}
