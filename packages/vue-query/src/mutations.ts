import type {
  DefaultError,
  Mutation,
  MutationFilters,
  MutationState,
  MutationTypeFromResult,
  QueryClient,
  TypedMutationStateOptions,
} from '@freshet/query-core'
import {
  isMutatingSource,
  keepingMutationSource,
  mutationStateSource,
} from '@freshet/query-core/internal'
import type { Ref } from 'vue'
import { toFieldRefs, toResultRef, useSource } from './bridge'
import { keep, keepTarget } from './keep'
import type { UseMutationOptions } from './options'
import type { UseMutationReturnType } from './results'
import type { MaybeRefDeep } from './unwrap'

/**
 * Gives a function that writes to the server, and the state of its latest call as read-only refs.
 *
 * @example
 * const { mutate, isPending } = useMutation({ mutationFn: saveTask })
 */
export function useMutation<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
>(
  options: UseMutationOptions<TData, TError, TVariables, TOnMutateResult>,
  queryClient?: QueryClient,
): UseMutationReturnType<TData, TError, TVariables, TOnMutateResult> {
  const source = keepingMutationSource(keep, keepTarget)
  return toFieldRefs(useSource(source, options, queryClient), 'mutations')
}

type Filters = MaybeRefDeep<Omit<MutationFilters, 'status'>>

/** Which mutations `useIsMutating` counts. */
export type UseIsMutatingFilters = Filters | (() => Filters)

/** Gives the number of matching mutations that are pending. */
export function useIsMutating(
  filters?: UseIsMutatingFilters,
  queryClient?: QueryClient,
): Readonly<Ref<number>> {
  return toResultRef(useSource(isMutatingSource, filters, queryClient))
}

/** Which mutations `useMutationState` lists, and what it gives for each. */
export interface MutationStateOptions<
  TResult = MutationState,
  TMutation extends Mutation<any, any, any, any> = MutationTypeFromResult<TResult>,
> {
  filters?: MaybeRefDeep<MutationFilters>
  /** What to take from each mutation. The default is its state. */
  select?: (mutation: TMutation) => TResult
}

/** Gives the state of every matching mutation, wherever it was started. */
export function useMutationState<
  TData,
  TVariables,
  TOnMutateResult,
  TError = DefaultError,
  TResult = MutationState<TData, TError, TVariables, TOnMutateResult>,
>(
  options:
    | TypedMutationStateOptions<TData, TVariables, TOnMutateResult, TError, TResult>
    | (() => TypedMutationStateOptions<TData, TVariables, TOnMutateResult, TError, TResult>),
  queryClient?: QueryClient,
): Readonly<Ref<TResult[]>>
export function useMutationState<
  TResult = MutationState,
  TMutation extends Mutation<any, any, any, any> = MutationTypeFromResult<TResult>,
>(
  options?:
    MutationStateOptions<TResult, TMutation> | (() => MutationStateOptions<TResult, TMutation>),
  queryClient?: QueryClient,
): Readonly<Ref<TResult[]>>
export function useMutationState(options?: object, queryClient?: QueryClient): unknown {
  return toResultRef(useSource(mutationStateSource, options, queryClient))
}
