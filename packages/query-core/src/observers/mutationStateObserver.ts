import type { QueryClient } from '../client/queryClient'
import type { MutationFilters } from '../mutation/filters'
import type { AnyMutation, Mutation } from '../mutation/mutation'
import type { MutationCache } from '../mutation/mutationCache'
import type { MutationState } from '../mutation/state'
import { replaceEqualDeep } from '../sharing/replaceEqualDeep'

/** The mutation that has `TResult` as its state, if that is a state. */
export type MutationWith<TResult> = [TResult] extends [
  MutationState<infer TData, infer TError, infer TVariables, infer TOnMutateResult>,
]
  ? Mutation<TData, TError, TVariables, TOnMutateResult>
  : Mutation

export interface MutationStateOptions<TResult = MutationState, TMutation = MutationWith<TResult>> {
  filters?: MutationFilters
  /** What to take from each mutation. The default is its state. */
  select?: (mutation: TMutation) => TResult
}

/** For bindings: lists the matching mutations, as the same array for as long as it is equal. */
export class MutationStateObserver<
  TResult = MutationState,
  TMutation extends AnyMutation = MutationWith<TResult>,
> {
  readonly #cache: MutationCache
  #result: TResult[] = []
  /** React compares a render's result with that of the render before, each by its own options. */
  readonly #known = new WeakMap<object, { revision: number; result: TResult[] }>()

  constructor(client: QueryClient) {
    this.#cache = client.getMutationCache()
  }

  /** The listener is told when the result may have changed. */
  subscribe(listener: () => void): () => void {
    return this.#cache.subscribe(listener)
  }

  getResult(options: MutationStateOptions<TResult, TMutation>): TResult[] {
    const { revision } = this.#cache
    const known = this.#known.get(options)
    if (known?.revision === revision) return known.result
    const { filters, select = (mutation) => mutation.state as TResult } = options
    const selected = this.#cache.findAll(filters).map((mutation) => select(mutation as TMutation))
    this.#result = replaceEqualDeep(this.#result, selected)
    this.#known.set(options, { revision, result: this.#result })
    return this.#result
  }
}
