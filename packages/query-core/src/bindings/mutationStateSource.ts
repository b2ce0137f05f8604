import type { QueryClient } from '../client/queryClient'
import type { MutationKey } from '../keys/key'
import type { MutationOptions } from '../mutation/options'
import type { MutationFilters } from '../mutation/filters'
import type { Mutation } from '../mutation/mutation'
import type { MutationState } from '../mutation/state'
import { replaceEqualDeep } from '../sharing/replaceEqualDeep'
import type { Source } from './source'

/** The mutation that has `TResult` as its state, if that is a state. */
export type MutationTypeFromResult<TResult> = [TResult] extends [
  MutationState<infer TData, infer TError, infer TVariables, infer TOnMutateResult>,
]
  ? Mutation<TData, TError, TVariables, TOnMutateResult>
  : Mutation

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

type AnyOptions = MutationStateOptions<any, any>

/** For bindings: the matching mutations, as the same array for as long as it is equal. */
export function mutationStateSource(
  client: QueryClient,
  current: AnyOptions = {},
): Source<AnyOptions | undefined, any[]> & {
  resultFor(options: AnyOptions): any[]
  getServerRenderedResult(): any[]
} {
  const cache = client.getMutationCache()
  // By options, since React compares two renders' results, each read with its own.
  const known = new WeakMap<object, { revision: number; result: unknown[] }>()
  const none: unknown[] = []
  let result = none

  function resultFor(options: AnyOptions): unknown[] {
    const { revision } = cache
    const last = known.get(options)
    if (last?.revision === revision) return last.result
    const { filters, select = (mutation: Mutation) => mutation.state } = options
    result = replaceEqualDeep(
      result,
      cache.findAll(filters).map((mutation) => select(mutation)),
    )
    known.set(options, { revision, result })
    return result
  }

  return {
    resultFor,
    subscribe: (listener) => cache.subscribe((event) => 'observer' in event || listener()),
    setOptions: (next = {}) => void (current = next),
    getCurrentResult: () => resultFor(current),
    getServerRenderedResult: () => none,
  }
}
