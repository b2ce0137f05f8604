import type { RefetchOptions } from '../query/options'
import type { DefaultError } from '../runtime/register'
import type { QueryResultFields } from './queryResult'
import type {
  AnyPhase,
  LoadingErrorPhase,
  LoadingPhase,
  PendingPhase,
  PlaceholderPhase,
  RefetchErrorPhase,
  SuccessPhase,
} from './resultPhases'

/** What `fetchNextPage` takes. */
export type FetchNextPageOptions = RefetchOptions
/** What `fetchPreviousPage` takes. */
export type FetchPreviousPageOptions = RefetchOptions

interface PagedResultFields<TData, TError> extends QueryResultFields<TData, TError> {
  fetchNextPage: (
    options?: FetchNextPageOptions,
  ) => Promise<InfiniteQueryObserverResult<TData, TError>>
  fetchPreviousPage: (
    options?: FetchPreviousPageOptions,
  ) => Promise<InfiniteQueryObserverResult<TData, TError>>
  hasNextPage: boolean
  hasPreviousPage: boolean
  isFetchingNextPage: boolean
  isFetchingPreviousPage: boolean
}

interface PageErrors<TPossible extends boolean> {
  isFetchNextPageError: TPossible
  isFetchPreviousPageError: TPossible
}

/** The fields of an infinite query's result, in any state. */
export interface InfiniteQueryObserverBaseResult<TData = unknown, TError = DefaultError>
  extends PagedResultFields<TData, TError>, AnyPhase<TData, TError>, PageErrors<boolean> {}

/** The result of an infinite query that has neither pages nor an error. */
export interface InfiniteQueryObserverPendingResult<TData = unknown, TError = DefaultError>
  extends PagedResultFields<TData, TError>, PendingPhase, PageErrors<false> {}

/** The result of an infinite query that is fetching its first page. */
export interface InfiniteQueryObserverLoadingResult<TData = unknown, TError = DefaultError>
  extends PagedResultFields<TData, TError>, LoadingPhase, PageErrors<false> {}

/** The result of an infinite query that has failed, and has no pages. */
export interface InfiniteQueryObserverLoadingErrorResult<TData = unknown, TError = DefaultError>
  extends PagedResultFields<TData, TError>, LoadingErrorPhase<TError>, PageErrors<false> {}

/** The result of an infinite query whose last fetch has failed. It keeps its pages. */
export interface InfiniteQueryObserverRefetchErrorResult<TData = unknown, TError = DefaultError>
  extends PagedResultFields<TData, TError>, RefetchErrorPhase<TData, TError>, PageErrors<boolean> {}

/** The result of an infinite query that has pages, and no error. */
export interface InfiniteQueryObserverSuccessResult<TData = unknown, TError = DefaultError>
  extends PagedResultFields<TData, TError>, SuccessPhase<TData>, PageErrors<false> {}

/** The result of an infinite query that shows its placeholder data. */
export interface InfiniteQueryObserverPlaceholderResult<TData = unknown, TError = DefaultError>
  extends PagedResultFields<TData, TError>, PlaceholderPhase<TData>, PageErrors<false> {}

/** A result that is known to have data. */
export type DefinedInfiniteQueryObserverResult<TData = unknown, TError = DefaultError> =
  | InfiniteQueryObserverRefetchErrorResult<TData, TError>
  | InfiniteQueryObserverSuccessResult<TData, TError>

/** Testing `status`, or a flag such as `isSuccess`, narrows `data` and `error`. */
export type InfiniteQueryObserverResult<TData = unknown, TError = DefaultError> =
  | DefinedInfiniteQueryObserverResult<TData, TError>
  | InfiniteQueryObserverLoadingErrorResult<TData, TError>
  | InfiniteQueryObserverLoadingResult<TData, TError>
  | InfiniteQueryObserverPendingResult<TData, TError>
  | InfiniteQueryObserverPlaceholderResult<TData, TError>
