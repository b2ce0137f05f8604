import type {
  MutationStateOptions,
  MutationTypeFromResult,
  Mutation,
  MutationFilters,
  MutationState,
  QueryClient,
  TypedMutationStateOptions,
  DefaultError,
} from '@freshet/query-core'
import { mutationStateSource } from '@freshet/query-core/internal'
import { useMemo } from '../react'
import { useClient } from '../context/QueryClientProvider'
import { useStore } from '../useStore'

/**
 * Gives the state of every matching mutation, wherever it was started.
 *
 * @example
 * const saving = useMutationState({ filters: { status: 'pending' }, select: (m) => m.state.variables })
 */
export function useMutationState<
  TData,
  TVariables,
  TOnMutateResult,
  TError = DefaultError,
  TResult = MutationState<TData, TError, TVariables, TOnMutateResult>,
>(
  options: TypedMutationStateOptions<TData, TVariables, TOnMutateResult, TError, TResult>,
  queryClient?: QueryClient,
): TResult[]
export function useMutationState<
  TResult = MutationState,
  TMutation extends Mutation<any, any, any, any> = MutationTypeFromResult<TResult>,
>(options?: MutationStateOptions<TResult, TMutation>, queryClient?: QueryClient): TResult[]
export function useMutationState(
  options: MutationStateOptions<any, any> = {},
  queryClient?: QueryClient,
): unknown {
  const client = useClient(queryClient)
  const source = useMemo(() => mutationStateSource(client), [client])
  return useStore(source, () => source.resultFor(options), source.getServerRenderedResult)
}

/**
 * Gives the number of matching mutations that are pending.
 *
 * @example
 * const isSaving = useIsMutating() > 0
 */
export function useIsMutating(filters?: MutationFilters, queryClient?: QueryClient): number {
  const client = useClient(queryClient)
  return useStore(
    client.getMutationCache(),
    () => client.isMutating(filters),
    () => 0,
  )
}
