import type { QueryState as CurrentState } from '@freshet/query-core'
import type { QueryState, QueryStatus } from './results'

export function statusOf({
  status,
  fetchStatus,
}: Pick<CurrentState, 'status' | 'fetchStatus'>): QueryStatus {
  return status !== 'pending' ? status : fetchStatus === 'idle' ? 'idle' : 'loading'
}

export function toQueryState(state: CurrentState): QueryState {
  const { fetchStatus, fetchFailureReason, ...shared } = state
  return {
    ...shared,
    status: statusOf(state),
    isFetching: fetchStatus !== 'idle',
    isPaused: fetchStatus === 'paused',
  }
}

export function toMutationResult(result: any): any {
  const { isPending, failureReason, submittedAt, status, ...shared } = result
  return { ...shared, status: isPending ? 'loading' : status, isLoading: isPending }
}
