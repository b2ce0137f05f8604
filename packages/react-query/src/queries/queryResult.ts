import type {
  DefaultError,
  DefinedInfiniteQueryObserverResult,
  DefinedQueryObserverResult,
  DistributiveOmit,
  InfiniteQueryObserverResult,
  QueryObserverResult,
} from '@freshet/query-core'

/** The result that all hooks for one query share. */
export type UseBaseQueryResult<TData = unknown, TError = DefaultError> = QueryObserverResult<
  TData,
  TError
>

/** What `useQuery` gives. */
export type UseQueryResult<TData = unknown, TError = DefaultError> = QueryObserverResult<
  TData,
  TError
>

/** What `useQuery` gives for a query with `initialData`. */
export type DefinedUseQueryResult<
  TData = unknown,
  TError = DefaultError,
> = DefinedQueryObserverResult<TData, TError>

/** What `useSuspenseQuery` gives. */
export type UseSuspenseQueryResult<TData = unknown, TError = DefaultError> = DistributiveOmit<
  DefinedQueryObserverResult<TData, TError>,
  'isPlaceholderData'
>

/** What `useInfiniteQuery` gives. */
export type UseInfiniteQueryResult<
  TData = unknown,
  TError = DefaultError,
> = InfiniteQueryObserverResult<TData, TError>

/** What `useInfiniteQuery` gives for a query with `initialData`. */
export type DefinedUseInfiniteQueryResult<
  TData = unknown,
  TError = DefaultError,
> = DefinedInfiniteQueryObserverResult<TData, TError>

/** What `useSuspenseInfiniteQuery` gives. */
export type UseSuspenseInfiniteQueryResult<
  TData = unknown,
  TError = DefaultError,
> = DistributiveOmit<DefinedInfiniteQueryObserverResult<TData, TError>, 'isPlaceholderData'>
