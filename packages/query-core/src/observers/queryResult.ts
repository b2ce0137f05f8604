import type { RefetchOptions } from '../query/options'
import type { FetchStatus } from '../query/state'
import type { DefaultError } from '../runtime/register'
import type {
  AnyPhase,
  LoadingErrorPhase,
  LoadingPhase,
  PendingPhase,
  PlaceholderPhase,
  RefetchErrorPhase,
  SuccessPhase,
} from './resultPhases'

/** The fields that a result has in every phase. */
export interface QueryResultFields<TData, TError> {
  fetchStatus: FetchStatus
  dataUpdatedAt: number
  errorUpdatedAt: number
  /** How many attempts of the latest fetch have failed. */
  failureCount: number
  failureReason: TError | null
  /** How many fetches have failed permanently. */
  errorUpdateCount: number
  isFetched: boolean
  isFetchedAfterMount: boolean
  isFetching: boolean
  /** A fetch is under way, and it is not the first load. */
  isRefetching: boolean
  /** @deprecated The same as `isLoading`. */
  isInitialLoading: boolean
  /** A fetch is waiting for the network, or for focus before a retry. */
  isPaused: boolean
  isStale: boolean
  isEnabled: boolean
  refetch: (options?: RefetchOptions) => Promise<QueryObserverResult<TData, TError>>
}

/** The fields of a query's result, in any state. */
export interface QueryObserverBaseResult<TData = unknown, TError = DefaultError>
  extends QueryResultFields<TData, TError>, AnyPhase<TData, TError> {}

/** The result of a query that has neither data nor an error. */
export interface QueryObserverPendingResult<TData = unknown, TError = DefaultError>
  extends QueryResultFields<TData, TError>, PendingPhase {}

/** The result of a query that is fetching its first data. */
export interface QueryObserverLoadingResult<TData = unknown, TError = DefaultError>
  extends QueryResultFields<TData, TError>, LoadingPhase {}

/** The result of a query that has failed, and has no data. */
export interface QueryObserverLoadingErrorResult<TData = unknown, TError = DefaultError>
  extends QueryResultFields<TData, TError>, LoadingErrorPhase<TError> {}

/** The result of a query whose refetch has failed. It keeps its data. */
export interface QueryObserverRefetchErrorResult<TData = unknown, TError = DefaultError>
  extends QueryResultFields<TData, TError>, RefetchErrorPhase<TData, TError> {}

/** The result of a query that has data, and no error. */
export interface QueryObserverSuccessResult<TData = unknown, TError = DefaultError>
  extends QueryResultFields<TData, TError>, SuccessPhase<TData> {}

/** The result of a query that shows its placeholder data. */
export interface QueryObserverPlaceholderResult<TData = unknown, TError = DefaultError>
  extends QueryResultFields<TData, TError>, PlaceholderPhase<TData> {}

/** A result that is known to have data. */
export type DefinedQueryObserverResult<TData = unknown, TError = DefaultError> =
  QueryObserverRefetchErrorResult<TData, TError> | QueryObserverSuccessResult<TData, TError>

/** Testing `status`, or a flag such as `isSuccess`, narrows `data` and `error`. */
export type QueryObserverResult<TData = unknown, TError = DefaultError> =
  | DefinedQueryObserverResult<TData, TError>
  | QueryObserverLoadingErrorResult<TData, TError>
  | QueryObserverLoadingResult<TData, TError>
  | QueryObserverPendingResult<TData, TError>
  | QueryObserverPlaceholderResult<TData, TError>
