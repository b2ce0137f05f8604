import {
  mutationStateSource,
  type MutationStateOptions,
  type MutationTypeFromResult,
  type Mutation,
  type MutationFilters,
  type MutationState,
  type QueryClient,
  type TypedMutationStateOptions,
  type DefaultError,
} from '@freshet/query-core'
import { useMemo } from 'react'
import { useQueryClient } from '../context/QueryClientProvider'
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
  const client = useQueryClient(queryClient)
  const source = useMemo(() => mutationStateSource(client), [client])
  return useStore(source, () => source.resultFor(options))
}

/**
 * Gives the number of matching mutations that are pending.
 *
 * @example
 * const isSaving = useIsMutating() > 0
 */
export function useIsMutating(filters?: MutationFilters, queryClient?: QueryClient): number {
  const client = useQueryClient(queryClient)
  return useStore(client.getMutationCache(), () => client.isMutating(filters))
}
