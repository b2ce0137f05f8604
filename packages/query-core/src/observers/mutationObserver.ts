import type { QueryClient } from '../client/queryClient'
import { hashKey } from '../keys/hash'
import { contextFor } from '../mutation/context'
import type { AnyMutation, Mutation } from '../mutation/mutation'
import type { MutationOptions } from '../mutation/options'
import { IDLE_STATE, type MutationAction, type MutationState } from '../mutation/state'
import { notifyManager } from '../runtime/notifyManager'
import type { DefaultError } from '../runtime/register'
import { shallowEqual } from '../sharing/shallowEqual'
import type { MutateOptions, MutationObserverResult } from './mutationResult'
import { Observer } from './observer'
import { resultOf } from './resultOfMutation'

/** The options of a mutation that is observed, as by a hook. */
export interface MutationObserverOptions<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
> extends MutationOptions<TData, TError, TVariables, TOnMutateResult> {
  /** Whether a binding throws the error to an error boundary. The default is false. */
  throwOnError?: boolean | ((error: TError) => boolean)
}

/**
 * Starts mutations, and follows the latest one.
 *
 * @example
 * const observer = new MutationObserver(client, { mutationFn: saveTask })
 * await observer.mutate({ id: 7, done: true })
 */
export class MutationObserver<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
> extends Observer<MutationObserverResult<TData, TError, TVariables, TOnMutateResult>> {
  options: MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>

  readonly #client: QueryClient
  #mutation?: Mutation<TData, TError, TVariables, TOnMutateResult>
  #callbacks?: MutateOptions<TData, TError, TVariables, TOnMutateResult>
  /** The state that the observer last saw. Its result is made when first asked for. */
  #state: MutationState<TData, TError, TVariables, TOnMutateResult> = IDLE_STATE
  #result: MutationObserverResult<TData, TError, TVariables, TOnMutateResult> | undefined

  constructor(
    client: QueryClient,
    options: MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>,
  ) {
    super()
    this.#client = client
    this.mutate = this.mutate.bind(this)
    this.reset = this.reset.bind(this)
    this.cancel = this.cancel.bind(this)
    this.options = client.defaultMutationOptions(options)
    this.#announceOptions()
  }

  getCurrentResult(): MutationObserverResult<TData, TError, TVariables, TOnMutateResult> {
    return (this.#result ??= resultOf(this.#state, this))
  }

  /** Replaces the options. A pending mutation keeps its function, and a new key resets the observer. */
  setOptions(options: MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>): void {
    const previous = this.options
    const next = (this.options = this.#client.defaultMutationOptions(options))
    if (!shallowEqual(previous, next)) this.#announceOptions()
    const [before, after] = [previous.mutationKey, next.mutationKey]
    if (before && after && hashKey(before) !== hashKey(after)) this.reset()
    else if (this.#mutation?.state.status === 'pending') passOptions(this.#mutation, next)
  }

  /** Starts a mutation. One that was started before carries on, unobserved. */
  mutate(
    variables: TVariables,
    options?: MutateOptions<TData, TError, TVariables, TOnMutateResult>,
  ): Promise<TData> {
    this.#callbacks = options
    this.#mutation?.removeObserver(this)
    // A new mutation waits for collection until it is observed, which is not worth a timer.
    const mutation = this.#client.deadlines.hold(() => {
      this.#mutation = this.#client.getMutationCache().build(this.#client, this.options)
      this.#mutation.addObserver(this)
      return this.#mutation
    })
    return mutation.execute(variables)
  }

  /** Goes back to idle. A mutation that is running carries on, unobserved. */
  reset(): void {
    this.#mutation?.removeObserver(this)
    this.#mutation = undefined
    this.#updateResult()
    notifyManager.batch(() => this.emitResult())
  }

  /** Cancels the latest mutation and goes back to idle, unless the server has answered already. */
  cancel(): void {
    void this.#mutation?.cancel()
  }

  /** @internal Calls back just before whoever awaits the latest `mutate` goes on. */
  whenFinished(callback: () => void): void {
    void this.#mutation?.course?.whenFinished().then(callback)
  }

  /** @internal With no action, the mutation has just been cancelled. */
  onMutationUpdate(action?: MutationAction<TData, TError, TVariables, TOnMutateResult>): void {
    const isNews = !action || !this.#mutation?.course?.cancellation
    this.#updateResult()
    if (this.hasListeners() && (action?.type === 'success' || action?.type === 'error')) {
      this.#runCallbacks()
    }
    if (isNews && this.hasListeners()) this.emitResult()
  }

  protected override onSubscribe(): void {
    // StrictMode and Activity unsubscribe and come back, perhaps after the mutation has ended.
    this.#mutation?.addObserver(this)
    this.#updateResult()
  }

  protected override onUnsubscribe(): void {
    this.#mutation?.removeObserver(this)
  }

  #announceOptions(): void {
    const cache = this.#client.getMutationCache()
    cache.notify({ type: 'observerOptionsUpdated', mutation: this.#mutation, observer: this })
  }

  #updateResult(): void {
    const mutation = this.#mutation
    const state = mutation && !mutation.course?.cancellation ? mutation.state : IDLE_STATE
    if (state !== this.#state) this.#result = undefined
    this.#state = state
  }

  #runCallbacks(): void {
    // Read first, as a callback may call `mutate` again.
    const callbacks = this.#callbacks
    const mutation = this.#mutation
    if (!callbacks || !mutation?.course || mutation.course.skipsCallbacks) return
    const { status, data, error, variables, context } = mutation.state
    const rest = [
      variables as TVariables,
      context,
      contextFor(mutation.course, this.options),
    ] as const
    for (const callback of [
      () =>
        status === 'success'
          ? callbacks.onSuccess?.(data as TData, ...rest)
          : callbacks.onError?.(error as TError, ...rest),
      () => callbacks.onSettled?.(data, error, ...rest),
    ]) {
      try {
        mutation.act(callback)
      } catch (error) {
        void Promise.reject(error)
      }
    }
  }
}

/**
 * A write goes where it was meant to, whatever is rendered next. A plain one takes the newest
 * callbacks, as in TanStack Query; one that is on show or stored keeps all its options.
 */
function passOptions(mutation: AnyMutation, next: MutationOptions<any, any, any, any>): void {
  const { mutationFn = next.mutationFn, durable } = mutation.options
  if (durable || mutation.course?.participants.length) return
  mutation.setOptions(mutationFn === next.mutationFn ? next : { ...next, mutationFn })
}
