import type { QueryClient } from '../client/queryClient'
import type { MutationKey } from '../keys/key'
import type { MutationFilters } from '../mutation/filters'
import type { Mutation } from '../mutation/mutation'
import type { MutationCache } from '../mutation/mutationCache'
import type { MutationOptions } from '../mutation/options'
import type { MutationState } from '../mutation/state'
import type { DefaultError } from '../runtime/register'
import { replaceEqualDeep } from '../sharing/replaceEqualDeep'
import { Observer } from './observer'

/** The mutation that has `TResult` as its state, if that is a state. */
export type MutationTypeFromResult<TResult> = [TResult] extends [
  MutationState<infer TData, infer TError, infer TVariables, infer TOnMutateResult>,
]
  ? Mutation<TData, TError, TVariables, TOnMutateResult>
  : Mutation

/** Which mutations `useMutationState` lists, and what it gives for each. */
export interface MutationStateOptions<
  TResult = MutationState,
  TMutation = MutationTypeFromResult<TResult>,
> {
  filters?: MutationFilters
  /** What to take from each mutation. The default is its state. */
  select?: (mutation: TMutation) => TResult
}

/** Mutation options as filters: their key selects, and their functions give the types. */
export interface TypedMutationStateOptions<TData, TVariables, TOnMutateResult, TError, TResult> {
  filters: MutationOptions<TData, TError, TVariables, TOnMutateResult> &
    Omit<MutationFilters<TData, TError, TVariables, TOnMutateResult>, 'mutationKey'> & {
      mutationKey: MutationKey
    }
  /** What to take from each mutation. The default is its state. */
  select?: (mutation: Mutation<TData, TError, TVariables, TOnMutateResult>) => TResult
}

type Options<TResult, TData, TVariables, TOnMutateResult, TError> =
  | TypedMutationStateOptions<TData, TVariables, TOnMutateResult, TError, TResult>
  | {
      filters?: MutationFilters
      select?: (mutation: Mutation<TData, TError, TVariables, TOnMutateResult>) => TResult
    }

/**
 * Follows the state of every matching mutation, wherever it was started. The result is the same
 * array for as long as it is equal.
 *
 * @example
 * const saving = new MutationStateObserver(client, {
 *   filters: { status: 'pending' },
 *   select: (mutation) => mutation.state.variables,
 * })
 * saving.subscribe((variables) => render(variables))
 */
export class MutationStateObserver<
  TData = unknown,
  TError = DefaultError,
  TVariables = unknown,
  TOnMutateResult = unknown,
  TResult = MutationState<TData, TError, TVariables, TOnMutateResult>,
> extends Observer<TResult[]> {
  readonly #cache: MutationCache
  /** By options, since React compares two renders' results, each read with its own. */
  readonly #known = new WeakMap<object, { revision: number; result: TResult[] }>()
  #options: MutationStateOptions<any, any>
  #result: TResult[] = []
  #emitted: TResult[] | undefined
  #stopListening: (() => void) | undefined

  constructor(
    client: QueryClient,
    options: Options<TResult, TData, TVariables, TOnMutateResult, TError> = {},
  ) {
    super()
    this.#cache = client.getMutationCache()
    this.#options = { ...options } as MutationStateOptions<any, any>
  }

  getCurrentResult(): TResult[] {
    return this.resultFor(this.#options)
  }

  /** Replaces the options, and tells the listeners if that changes the result. */
  setOptions(options: Options<TResult, TData, TVariables, TOnMutateResult, TError> = {}): void {
    this.#options = { ...options } as MutationStateOptions<any, any>
    if (this.hasListeners()) this.#emitIfChanged()
  }

  /** @internal The result for a render that has options of its own. */
  resultFor(options: MutationStateOptions<any, any>): TResult[] {
    const { revision } = this.#cache
    const last = this.#known.get(options)
    if (last?.revision === revision) return last.result
    const { filters, select = (mutation: Mutation) => mutation.state } = options
    const selected = this.#cache.findAll(filters).map((mutation) => select(mutation))
    const result = (this.#result = replaceEqualDeep(this.#result, selected))
    this.#known.set(options, { revision, result })
    return result
  }

  /** @internal Calls `listener` whenever the result of any options may have changed. */
  onAnyChange(listener: () => void): () => void {
    return this.#cache.subscribe((event) => 'observer' in event || listener())
  }

  protected override onSubscribe(): void {
    this.#emitted = this.getCurrentResult()
    this.#stopListening = this.onAnyChange(() => this.#emitIfChanged())
  }

  protected override onUnsubscribe(): void {
    this.#stopListening?.()
  }

  #emitIfChanged(): void {
    const result = this.getCurrentResult()
    if (result === this.#emitted) return
    this.#emitted = result
    this.emitResult()
  }
}
