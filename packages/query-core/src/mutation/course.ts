import type { PendingWrites } from '../query/pendingWrites'
import { takeIn } from '../query/takeIn'
import { callGuarded, noop } from '../runtime/callbacks'
import { CancelledError } from '../runtime/cancelledError'
import { Deferred } from '../runtime/deferred'
import { countSettling } from '../runtime/earlyDelivery'
import { notifyManager } from '../runtime/notifyManager'
import { TURNS_TO_RESUME } from '../runtime/retryLoop'
import { afterTurns } from '../runtime/turns'
import { CacheEffects } from './cacheEffects'
import { failureCallbacks, successCallbacks } from './closingCallbacks'
import { contextFor, createIdempotencyKey } from './context'
import type { AnyMutation } from './mutation'
import type { Outcome, Participant } from './participant'
import { nextRank } from './rank'
import { SendRun } from './sendRun'
import { UndoWindow } from './undoWindow'

/**
 * One write's way from submission to its last callback: submit, show, store, wait, send, settle,
 * tell. Features take part as participants. A plain mutation has none, and waits for none.
 */
export class Course {
  readonly mutation: AnyMutation
  /** It was submitted before a reload, on a server or in another tab, where its `onMutate` ran. */
  readonly isRestored: boolean
  readonly participants: Participant[] = []
  /** Its place in the order of submission. */
  rank: number = nextRank()
  /** The place of its layers, where that is not `rank`. */
  declare layerRank: number | undefined
  /** The idempotency key, once something has asked for it. */
  knownKey?: string
  /** The key that it first had, if it has been retried with other variables. */
  firstKey?: string
  /** What its participants noted before a reload, or in another tab. */
  declare notes: unknown[] | undefined
  /** `onMutate` is over. */
  isPrepared = false
  /** Set from `run` to the last callback. */
  sending: SendRun | undefined
  /** An attempt has begun, so the server may have the write. */
  isSent = false
  outcome: Outcome | undefined
  /** Fails the mutation for the app, though the write has succeeded. */
  declare unusableAnswer: { body: unknown } | undefined
  cancellation?: CancelledError
  /** Another tab sent it. */
  endedElsewhere?: boolean
  /** Its callbacks are not to run, as when they would write back the data of a user who has gone. */
  skipsCallbacks?: boolean

  #isShown = false
  #callbacks: 'opening' | 'closing' | undefined
  #told?: Promise<unknown>
  #finished?: Deferred<void>
  #abortController?: AbortController

  constructor(mutation: AnyMutation, isRestored = mutation.state.status === 'pending') {
    this.mutation = mutation
    this.isRestored = isRestored
  }

  get idempotencyKey(): string {
    return (this.knownKey ??= createIdempotencyKey())
  }

  /** Names the write permanently, whatever its retries. */
  get writeId(): string {
    return this.firstKey ?? this.idempotencyKey
  }

  /** It has failed, and holds the user's work until it is retried or discarded. */
  get isKept(): boolean {
    const { durable, rollbackOnError } = this.mutation.options
    const hasFailed = !!this.outcome && 'error' in this.outcome && !this.cancellation
    return hasFailed && (!!durable || rollbackOnError === false)
  }

  get signal(): AbortSignal {
    this.#abortController ??= new AbortController()
    if (this.cancellation) this.#abortController.abort(this.cancellation)
    return this.#abortController.signal
  }

  get writes(): PendingWrites {
    return this.mutation.client.getQueryCache().writes
  }

  get isStored(): boolean {
    return this.participants.some(({ isStored }) => isStored)
  }

  get awaitsOutcome(): boolean {
    return this.mutation.state.status === 'pending' && !this.sending?.stopped && !this.outcome
  }

  /** A stored write has no functions until the app sets the defaults for its key. */
  get awaitsDefaults(): boolean {
    const { durable, mutationFn } = this.mutation.options
    return this.isRestored && !!durable && !mutationFn && !this.outcome
  }

  /** A participant that joins late has the steps that are left. */
  join(participant: Participant): void {
    this.participants.push(participant)
  }

  /** One function, as every further `await` would shift the callbacks against an app's own promises. */
  async run(variables: unknown): Promise<any> {
    const { mutation, participants } = this
    const { cache } = mutation
    const context = contextFor(this, mutation.options)
    const sending = (this.sending = new SendRun(this, context))
    try {
      if (mutation.state.status === 'pending') {
        mutation.dispatch({ type: 'continue' })
        this.show()
      } else {
        variables = takeIn(mutation.client, variables)
        mutation.dispatch({ type: 'pending', variables, isPaused: !sending.canStart() })
        this.show()
        this.#overtakeCallbacks()
        if (cache.config.onMutate ?? mutation.options.onMutate) this.#callbacks = 'opening'
        if (cache.config.onMutate)
          await cache.config.onMutate(mutation.state.variables, mutation, context)
        const prepared = await mutation.options.onMutate?.(mutation.state.variables, context)
        this.#callbacks = undefined
        if (prepared !== mutation.state.context) this.amend({ context: prepared })
      }
      if (this.cancellation) throw this.cancellation
      this.isPrepared = true

      for (const step of participants.length ? (['store', 'wait'] as const) : []) {
        const waits = participants.flatMap((each) => (!sending.stopped && each[step]?.()) || [])
        if (waits.length) await Promise.race([Promise.all(waits), sending.result.promise])
      }

      // The reason to pause may have gone meanwhile.
      if (mutation.state.isPaused && sending.canStart()) mutation.dispatch({ type: 'continue' })
      if (!this.endedElsewhere) sending.start()
      const data = await sending.result.promise

      if (participants.length) await this.#endWithOthers({ result: data })
      this.outcome ??= { result: data }
      if (this.unusableAnswer) throw this.unusableAnswer
      this.#beginClosing()
      // One that throws fails the mutation.
      const callbacks = successCallbacks(this, data, context)
      // By index, as an iterator that lives across an `await` is slow.
      for (let i = 0; i < callbacks.length; i++) await mutation.act(callbacks[i]!)
      mutation.dispatch({ type: 'success', data })
      return data
    } catch (error) {
      // When `onMutate` threw, the sending never began, yet `continue()` may have handed it out.
      sending.endWith({ error })
      if (participants.length) await this.#endWithOthers({ error })
      this.outcome ??= { error }
      this.#beginClosing()
      for (const callback of failureCallbacks(this, error, context)) {
        try {
          await mutation.act(callback)
        } catch (callbackError) {
          // It neither hides the first error nor skips the other callbacks.
          void Promise.reject(callbackError)
        }
      }
      mutation.dispatch({ type: 'error', error })
      throw error
    } finally {
      if (this.#callbacks === 'closing') countSettling(-1)
      if (this.sending === sending) this.sending = undefined
      this.#finished?.resolve()
      mutation.collectAfterRun()
      if (mutation.scopeId !== undefined) this.#passTurn()
    }
  }

  /** Lets go of what the write still shows or stores. */
  withdraw(): void {
    for (const each of this.participants) each.withdraw?.()
  }

  noteSent(): void {
    this.isSent = true
    for (const each of this.participants) each.onSent?.()
  }

  /** Resolves once the callbacks have run, unless an `onMutate` might be waiting for that itself. */
  async cancel(): Promise<void> {
    const { mutation, sending } = this
    if (this.isKept && mutation.isCached) mutation.cache.remove(mutation)
    if (!this.awaitsOutcome) return
    const error = (this.cancellation = new CancelledError())
    const finished = this.#callbacks === 'opening' ? undefined : this.whenFinished()
    sending?.cancel(error, !!this.#abortController)
    this.#abortController?.abort(error)
    notifyManager.batch(() => {
      this.#end({ error })
      mutation.updateObservers()
    })
    if (!sending) this.run(undefined).catch(noop)
    await finished
  }

  /** For a write that has yet to run its last callback. */
  whenFinished(): Promise<void> {
    return (this.#finished ??= new Deferred()).promise
  }

  amend(changes: { variables?: unknown; context?: unknown; submittedAt?: number }): void {
    const { context, variables, isPaused } = this.mutation.state
    this.mutation.dispatch({ type: 'pending', context, variables, isPaused, ...changes })
  }

  show(): void {
    if (this.#isShown || this.outcome) return
    this.#isShown = true
    const { client, options } = this.mutation
    for (const extension of client.extensions) extension.onWrite?.(this)
    if (options.undoTimeout) this.join(new UndoWindow(this))
    if (options.optimistic ?? options.invalidates) this.join(new CacheEffects(this))
    for (const each of this.participants) if (!this.outcome) each.show?.()
  }

  /**
   * The callbacks of the write ahead may be awaiting this one, so it gives up its turn. Plain
   * mutations in a scope do wait for each other's callbacks, as they do in TanStack Query.
   */
  #overtakeCallbacks(): void {
    const { cache } = this.mutation
    const ahead = cache.scopes.firstBeside(this.mutation)?.course
    if (!ahead || ahead.#callbacks !== 'closing') return
    if (![this, ahead].some((each) => each.participants.length || each.mutation.options.durable))
      return
    cache.scopes.leave(ahead.mutation)
    ahead.#passTurn()
  }

  #beginClosing(): void {
    if (this.#callbacks !== 'closing') countSettling(1)
    this.#callbacks = 'closing'
  }

  #end(outcome: Outcome): void {
    if (this.outcome) return
    this.outcome = outcome
    const { participants } = this
    this.writes.batch(
      () => participants.forEach((each) => callGuarded(() => each.settle?.(outcome))),
      () => (this.#told = Promise.all(participants.map((each) => each.tell?.(outcome)))),
    )
  }

  /** Answers that arrive together change each query once. */
  async #endWithOthers(outcome: Outcome): Promise<void> {
    await this.writes.batchSoon(() => this.#end(outcome))
    await this.#told
  }

  #passTurn(): void {
    void this.mutation.cache.runNext(this.mutation)
    afterTurns(TURNS_TO_RESUME, () => this.writes.release())
  }
}
