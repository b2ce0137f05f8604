import type { QueryClient } from '../client/queryClient'
import type { MutationObserver } from '../observers/mutationObserver'
import { callGuarded } from '../runtime/callbacks'
import { Collectable } from '../runtime/collectable'
import { deadlinesOf } from '../runtime/deadlines'
import { whileSettling } from '../runtime/earlyDelivery'
import { notifyManager } from '../runtime/notifyManager'
import type { DefaultError } from '../runtime/register'
import type { MutationCache } from './mutationCache'
import {
  contextFor,
  type MutationFunctionContext,
  type MutationMeta,
  type MutationOptions,
} from './options'
import { SendRun } from './sendRun'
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

  readonly #client: QueryClient
  #observers: AnyMutationObserver[] = []
  #run: SendRun<TData> | undefined

  constructor(config: MutationConfig<TData, TError, TVariables, TOnMutateResult>) {
    super(deadlinesOf(config.client))
    this.#client = config.client
    this.cache = config.mutationCache
    this.mutationId = config.mutationId
    this.scopeId = config.options.scope?.id
    this.state = config.state ?? IDLE_STATE
    this.setOptions(config.options)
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
    if (this.#run) {
      this.#run.resume()
      return this.#run.result.promise
    }
    const { status, variables } = this.state
    return status === 'success' || status === 'error'
      ? Promise.resolve()
      : this.execute(variables as TVariables)
  }

  /** Runs the mutation and its callbacks. One that was restored has had its `onMutate` already. */
  async execute(variables: TVariables): Promise<TData> {
    const context = contextFor(this.#client, this.options)
    const run = (this.#run = new SendRun<TData>(this, variables, context))
    try {
      if (this.state.status === 'pending') {
        this.dispatch({ type: 'continue' })
      } else {
        this.dispatch({ type: 'pending', variables, isPaused: !run.canStart() })
        const { config } = this.cache
        if (config.onMutate) await config.onMutate(variables, this as AnyMutation, context)
        const prepared = await this.options.onMutate?.(variables, context)
        if (prepared !== this.state.context) {
          const { isPaused } = this.state
          this.dispatch({ type: 'pending', context: prepared, variables, isPaused })
        }
        // The reason to pause may have gone while `onMutate` ran.
        if (this.state.isPaused && run.canStart()) this.dispatch({ type: 'continue' })
      }
      run.start()
      const data = await run.result.promise
      if ([this.cache.config, this.options].some((owner) => owner.onSuccess ?? owner.onSettled)) {
        await whileSettling(() => this.#announceSuccess(data, variables, context))
      }
      this.dispatch({ type: 'success', data })
      return data
    } catch (error) {
      // When `onMutate` threw, the run never began, yet `continue()` may have handed it out.
      run.result.reject(error)
      await whileSettling(() => this.#announceFailure(error as TError, variables, context))
      this.dispatch({ type: 'error', error: error as TError })
      throw error
    } finally {
      if (this.#run === run) this.#run = undefined
      if (this.heapIndex < 0) this.collectIfUnused()
      if (this.scopeId !== undefined) void this.cache.runNext(this)
    }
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

  /** A callback that throws here fails the mutation. */
  async #announceSuccess(
    data: TData,
    variables: TVariables,
    context: MutationFunctionContext,
  ): Promise<void> {
    const prepared = this.state.context as TOnMutateResult
    const source = [this as AnyMutation, context] as const
    await this.cache.config.onSuccess?.(data, variables, prepared, ...source)
    await this.options.onSuccess?.(data, variables, prepared, context)
    await this.cache.config.onSettled?.(data, null, variables, prepared, ...source)
    await this.options.onSettled?.(data, null, variables, prepared, context)
  }

  /** A callback that throws here neither hides the first error nor skips the other callbacks. */
  async #announceFailure(
    error: any,
    variables: TVariables,
    context: MutationFunctionContext,
  ): Promise<void> {
    const prepared = this.state.context
    const source = [this as AnyMutation, context] as const
    for (const callback of [
      () => this.cache.config.onError?.(error, variables, prepared, ...source),
      () => this.options.onError?.(error, variables, prepared, context),
      () => this.cache.config.onSettled?.(undefined, error, variables, prepared, ...source),
      () => this.options.onSettled?.(undefined, error, variables, prepared, context),
    ]) {
      try {
        await callback()
      } catch (callbackError) {
        void Promise.reject(callbackError)
      }
    }
  }
}
