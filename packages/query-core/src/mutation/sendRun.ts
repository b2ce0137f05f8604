import { advise } from '../runtime/advice'
import { Deferred } from '../runtime/deferred'
import { RetryLoop, type RetryAction } from '../runtime/retryLoop'
import type { AnyMutation } from './mutation'
import type { MutationFunctionContext } from './options'

/** The sending of one mutation: its attempts, and its waits for the network and its scope. */
export class SendRun<TData> extends RetryLoop<TData, unknown> {
  readonly result = new Deferred<TData>()

  readonly #mutation: AnyMutation
  readonly #variables: unknown
  readonly #context: MutationFunctionContext

  constructor(mutation: AnyMutation, variables: unknown, context: MutationFunctionContext) {
    super(mutation.options, 0, mutation.deadlines)
    this.#mutation = mutation
    this.#variables = variables
    this.#context = context
  }

  protected override hasTurn(): boolean {
    return this.#mutation.cache.canRun(this.#mutation)
  }

  protected attempt(): Promise<TData> {
    const { mutationFn } = this.#mutation.options
    if (mutationFn) return mutationFn(this.#variables, this.#context)
    advise('missing-mutation-fn')
    throw new Error('No mutationFn found')
  }

  protected onProgress(action: RetryAction<unknown>): void {
    this.#mutation.dispatch(action)
  }

  protected onSuccess(data: TData): void {
    this.result.resolve(data)
  }

  protected onFailure(error: unknown): void {
    this.result.reject(error)
  }
}
