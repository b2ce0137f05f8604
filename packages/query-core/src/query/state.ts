import { resolveOption } from '../runtime/callbacks'
import type { DefaultError } from '../runtime/register'
import { networkAllowsStart, type NetworkMode, type RetryAction } from '../runtime/retryLoop'
import type { QueryOptions } from './options'
import type { FetchDirection } from './queryFunction'

/** Whether there is data. */
export type QueryStatus = 'pending' | 'error' | 'success'

/** Whether the query function is running. */
export type FetchStatus = 'fetching' | 'paused' | 'idle'

export interface FetchMeta {
  fetchMore?: { direction: FetchDirection }
}

/** An immutable snapshot of a query. */
export interface QueryState<TData = unknown, TError = DefaultError> {
  data: TData | undefined
  dataUpdateCount: number
  dataUpdatedAt: number
  error: TError | null
  errorUpdateCount: number
  errorUpdatedAt: number
  fetchFailureCount: number
  fetchFailureReason: TError | null
  fetchMeta: FetchMeta | null
  isInvalidated: boolean
  status: QueryStatus
  fetchStatus: FetchStatus
}

/** Why a query's state changed, as told to the cache's subscribers. */
export type QueryAction<TData, TError> =
  | RetryAction<TError>
  | { type: 'fetch'; meta?: FetchMeta }
  | { type: 'success'; data: TData | undefined; dataUpdatedAt?: number; manual?: boolean }
  | { type: 'error'; error: TError }
  | { type: 'invalidate' }
  | { type: 'setState'; state: Partial<QueryState<TData, TError>> }

/** A query gets a copy, as test helpers assign to its state. */
export const EMPTY_STATE: QueryState<never, never> = {
  data: undefined,
  dataUpdateCount: 0,
  dataUpdatedAt: 0,
  error: null,
  errorUpdateCount: 0,
  errorUpdatedAt: 0,
  fetchFailureCount: 0,
  fetchFailureReason: null,
  fetchMeta: null,
  isInvalidated: false,
  status: 'pending',
  fetchStatus: 'idle',
}

export function initialState<TData, TError>(
  options: Pick<QueryOptions<unknown, TError, TData>, 'initialData' | 'initialDataUpdatedAt'>,
): QueryState<TData, TError> {
  const data = resolveOption<TData | undefined, void>(options.initialData, undefined)
  if (data === undefined) return EMPTY_STATE
  const dataUpdatedAt = resolveOption(options.initialDataUpdatedAt, undefined) ?? Date.now()
  return { ...EMPTY_STATE, data, dataUpdatedAt, status: 'success' }
}

export function afterFetchStart<TData, TError>(
  state: QueryState<TData, TError>,
  networkMode: NetworkMode | undefined,
  fetchMeta: FetchMeta | null,
): QueryState<TData, TError> {
  const hasData = state.data !== undefined
  return {
    ...state,
    error: hasData ? state.error : null,
    fetchFailureCount: 0,
    fetchFailureReason: null,
    fetchMeta,
    status: hasData ? state.status : 'pending',
    fetchStatus: networkAllowsStart(networkMode) ? 'fetching' : 'paused',
  }
}

export function afterProgress<TData, TError>(
  state: QueryState<TData, TError>,
  action: RetryAction<TError>,
): QueryState<TData, TError> {
  return action.type === 'failed'
    ? { ...state, fetchFailureCount: action.failureCount, fetchFailureReason: action.error }
    : { ...state, fetchStatus: action.type === 'pause' ? 'paused' : 'fetching' }
}

/** The app wrote data. A fetch under way carries on. */
export function afterWrite<TData, TError>(
  state: QueryState<TData, TError>,
  data: TData,
  dataUpdatedAt = Date.now(),
): QueryState<TData, TError> {
  return {
    ...state,
    data,
    dataUpdateCount: state.dataUpdateCount + 1,
    dataUpdatedAt,
    error: null,
    isInvalidated: false,
    status: 'success',
  }
}

export function afterFetchSuccess<TData, TError>(
  state: QueryState<TData, TError>,
  data: TData,
  isOutdated: boolean,
): QueryState<TData, TError> {
  const next = afterWrite(state, data)
  next.fetchFailureCount = 0
  next.fetchFailureReason = null
  next.isInvalidated = isOutdated
  next.fetchStatus = 'idle'
  return next
}

/** What changes when a response is not used. */
export const AFTER_DISCARD: Partial<QueryState<never, never>> = {
  fetchFailureCount: 0,
  fetchFailureReason: null,
  isInvalidated: true,
  fetchStatus: 'idle',
}

export function afterFetchFailure<TData, TError>(
  state: QueryState<TData, TError>,
  error: TError,
): QueryState<TData, TError> {
  return {
    ...state,
    error,
    errorUpdateCount: state.errorUpdateCount + 1,
    errorUpdatedAt: Date.now(),
    fetchFailureCount: state.fetchFailureCount + 1,
    fetchFailureReason: error,
    // Data whose refresh failed is not known to be current.
    isInvalidated: true,
    status: 'error',
    fetchStatus: 'idle',
  }
}

export function afterInvalidation<TData, TError>(
  state: QueryState<TData, TError>,
): QueryState<TData, TError> {
  return { ...state, isInvalidated: true }
}

/** A query as it passed from the server to the page. The server's markup was made from this. */
export interface SentState {
  readonly state: QueryState<any, any>
  /** What a pending state became, once the result of its fetch had been streamed. */
  arrived?: QueryState<any, any>
}
