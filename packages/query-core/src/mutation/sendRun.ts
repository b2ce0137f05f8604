import { advise } from '../runtime/advice'

import { Deferred } from '../runtime/deferred'
import { RetryLoop, type RetryAction } from '../runtime/retryLoop'
import type { AnyMutation } from './mutation'
import type { MutationFunctionContext } from './options'
import type { Outcome } from './write'

/** The sending of one mutation: its attempts, and its waits for the network and its scope. */
export class SendRun<TData> extends RetryLoop<TData, unknown> {
  readonly result = new Deferred<TData>()

  readonly #mutation: AnyMutation

  readonly #context: MutationFunctionContext
  #attemptUnderWay: Promise<TData> | undefined

  constructor(mutation: AnyMutation, context: MutationFunctionContext) {
    super(mutation.outbox?.retryOptionsFor(mutation) ?? mutation.options, 0, mutation.deadlines)
    this.#mutation = mutation

    this.#context = context
  }

  /** A function that never took the signal carries on, and even its failure may follow a write. */
  cancel(error: unknown, isAbortable: boolean): void {
    const landed = (result?: unknown): void => this.#mutation.write?.landedAfterCancel(result)
    this.endWith({ error })
    this.#attemptUnderWay?.then(landed, () => isAbortable || landed())
  }

  endWith(outcome: Outcome): void {
    this.stop()
    if ('error' in outcome) this.result.reject(outcome.error)
    else this.result.resolve(outcome.result as TData)
  }

  /** Waits for something that has to come before the first attempt. */
  unlessEnded(condition: Promise<unknown>): Promise<unknown> {
    return Promise.race([condition, this.result.promise])
  }

  protected override hasTurn(): boolean {
    return this.#mutation.cache.canRun(this.#mutation)
  }

  protected attempt(): Promise<TData> {
    const {
      options: { mutationFn },
      outbox,
      state,
      write,
    } = this.#mutation
    if (!mutationFn) {
      advise('missing-mutation-fn')
      throw new Error('No mutationFn found')
    }
    write?.sending()
    const send = (): Promise<TData> =>
      (this.#attemptUnderWay = Promise.resolve(mutationFn(state.variables, this.#context)))
    return outbox ? outbox.attempt(this.#mutation, send) : send()
  }

  protected onProgress(action: RetryAction<unknown>): void {
    this.#attemptUnderWay = undefined
    this.#mutation.dispatch(action)
  }

  protected onSuccess(data: TData): void {
    this.result.resolve(data)
  }

  protected onFailure(error: unknown): void {
    this.result.reject(error)
  }
}
