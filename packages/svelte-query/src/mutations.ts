import type {
  DefaultError,
  Mutation,
  MutationFilters,
  MutationObserverOptions,
  MutationState,
  MutationStateOptions,
  MutationTypeFromResult,
  OutboxResult,
  TypedMutationStateOptions,
} from '@freshet/query-core'
import {
  isMutatingSource,
  keepingMutationSource,
  keepingOutboxSource,
  mutationStateSource,
} from '@freshet/query-core/internal'
import { createLive, type ClientInput, type Input, type Live, type LiveValue } from './bridge'
import { keep } from './keep'
import type { CreateMutationResult } from './signatures'
import { asCurrent, byField } from './views'

/**
 * Gives a function that writes to the server, and the state of its latest call.
 *
 * @example
 * const save = createMutation({ mutationFn: saveTask })
 * // <button onclick={() => save.mutate(task)} disabled={save.isPending}>
 */
export function createMutation<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
>(
  options: Input<MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>>,
  queryClient?: ClientInput,
): CreateMutationResult<TData, TError, TVariables, TOnMutateResult> {
  return createLive(keepingMutationSource(keep), options, queryClient, byField)
}

/** Gives the number of matching mutations that are pending. */
export function useIsMutating(
  filters?: Input<Omit<MutationFilters, 'status'>>,
  queryClient?: ClientInput,
): LiveValue<number> {
  return createLive(isMutatingSource, filters, queryClient, asCurrent)
}

/** Gives the state of every matching mutation, wherever it was started. */
export function useMutationState<
  TData,
  TVariables,
  TOnMutateResult,
  TError = DefaultError,
  TResult = MutationState<TData, TError, TVariables, TOnMutateResult>,
>(
  options: Input<TypedMutationStateOptions<TData, TVariables, TOnMutateResult, TError, TResult>>,
  queryClient?: ClientInput,
): Live<TResult[]>
export function useMutationState<
  TResult = MutationState,
  TMutation extends Mutation<any, any, any, any> = MutationTypeFromResult<TResult>,
>(
  options?: Input<MutationStateOptions<TResult, TMutation>>,
  queryClient?: ClientInput,
): Live<TResult[]>
export function useMutationState(options?: Input<any>, queryClient?: ClientInput): unknown {
  return createLive(mutationStateSource, options, queryClient, byField)
}

/**
 * Gives the durable writes that are pending, and the writes that have failed and are kept.
 *
 * @example
 * const outbox = createOutbox()
 * // {#each outbox.failed as write (write.id)}<button onclick={() => write.retry()}>
 */
export function createOutbox(queryClient?: ClientInput): Live<OutboxResult> {
  return createLive(keepingOutboxSource(keep), undefined, queryClient, byField)
}
