import type { DefaultError } from '../runtime/register'
import type { RetryAction } from '../runtime/retryLoop'

/** Where a mutation is: not yet called, under way, or ended. */
export type MutationStatus = 'idle' | 'pending' | 'success' | 'error'

/** An immutable snapshot of a mutation. */
export interface MutationState<
  TData = unknown,
  TError = DefaultError,
  TVariables = unknown,
  TOnMutateResult = unknown,
> {
  /** What `onMutate` returned. */
  context: TOnMutateResult | undefined
  data: TData | undefined
  error: TError | null
  failureCount: number
  failureReason: TError | null
  /** Whether it is waiting, for the network or for its turn in a scope. */
  isPaused: boolean
  status: MutationStatus
  variables: TVariables | undefined
  submittedAt: number
}

/** Why a mutation's state changed, as told to the cache's subscribers. */
export type MutationAction<TData, TError, TVariables, TOnMutateResult> =
  | RetryAction<TError>
  | {
      type: 'pending'
      isPaused: boolean
      variables?: TVariables
      context?: TOnMutateResult
      submittedAt?: number
    }
  | { type: 'chunk'; data: TData }
  | { type: 'success'; data: TData }
  | { type: 'error'; error: TError }

export const IDLE_STATE: MutationState<never, never, never, never> = {
  context: undefined,
  data: undefined,
  error: null,
  failureCount: 0,
  failureReason: null,
  isPaused: false,
  status: 'idle',
  variables: undefined,
  submittedAt: 0,
}

export function transition<TData, TError, TVariables, TOnMutateResult>(
  state: MutationState<TData, TError, TVariables, TOnMutateResult>,
  action: MutationAction<TData, TError, TVariables, TOnMutateResult>,
): MutationState<TData, TError, TVariables, TOnMutateResult> {
  const { context, variables, submittedAt } = state
  if (action.type === 'pending') {
    const { context, variables, isPaused } = action
    return {
      ...IDLE_STATE,
      context,
      variables,
      isPaused,
      status: 'pending',
      submittedAt: action.submittedAt ?? Date.now(),
    }
  }
  if (action.type === 'success') {
    return { ...IDLE_STATE, context, variables, submittedAt, data: action.data, status: 'success' }
  }
  if (action.type === 'error') {
    const { error } = action
    return {
      ...IDLE_STATE,
      context,
      variables,
      submittedAt,
      // A stream keeps what arrived.
      data: state.data,
      error,
      failureCount: state.failureCount + 1,
      failureReason: error,
      status: 'error',
    }
  }
  if (action.type === 'chunk') return { ...state, data: action.data }
  return action.type === 'failed'
    ? { ...state, failureCount: action.failureCount, failureReason: action.error }
    : { ...state, isPaused: action.type === 'pause' }
}
