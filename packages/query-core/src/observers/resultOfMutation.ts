import type { MutationState } from '../mutation/state'
import type { MutationObserverResult } from './mutationResult'

export function resultOf<TData, TError, TVariables, TOnMutateResult>(
  state: MutationState<TData, TError, TVariables, TOnMutateResult>,
  observer: { mutate: unknown; reset: () => void; cancel: () => void },
): MutationObserverResult<TData, TError, TVariables, TOnMutateResult> {
  const {
    context,
    data,
    error,
    failureCount,
    failureReason,
    isPaused,
    status,
    submittedAt,
    variables,
  } = state
  // Spelled out, since adding to a spread is many times slower.
  const result = {
    context,
    data,
    error,
    failureCount,
    failureReason,
    isPaused,
    status,
    submittedAt,
    variables,
    isError: status === 'error',
    isIdle: status === 'idle',
    isPending: status === 'pending',
    isSuccess: status === 'success',
    mutate: observer.mutate,
    reset: observer.reset,
  }
  return withCancel(result, observer.cancel) as MutationObserverResult<
    TData,
    TError,
    TVariables,
    TOnMutateResult
  >
}

/** Adds `cancel` so that it is not enumerable, and a result still equals TanStack Query's in tests. */
export function withCancel<T extends object>(
  result: T,
  cancel: () => void,
): T & { cancel: () => void } {
  const field = { value: cancel, writable: true, configurable: true }
  return Object.defineProperty(result, 'cancel', field) as T & { cancel: () => void }
}
