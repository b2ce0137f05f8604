import type {
  InfiniteData,
  Mutation,
  MutationObserverOptions as CurrentMutationOptions,
  Query,
} from '@freshet/query-core'
import type { InfiniteQueryObserverResult } from './results'

/** Names a query: a string, or an array. */
export type QueryKey = string | readonly unknown[]
/** Names a kind of mutation, for filters, defaults and stored writes. */
export type MutationKey = string | readonly unknown[]

/** What a query's function is given. */
export interface QueryFunctionContext<TQueryKey extends QueryKey = QueryKey, TPageParam = any> {
  queryKey: TQueryKey extends string ? [TQueryKey] : Exclude<TQueryKey, string>
  pageParam?: TPageParam
  signal?: AbortSignal
  meta: Record<string, unknown> | undefined
}

/** Loads a query's data. It throws on failure, and must not give `undefined`. */
export type QueryFunction<T = unknown, TQueryKey extends QueryKey = QueryKey> = (
  context: QueryFunctionContext<TQueryKey>,
) => T | Promise<T>

/** Gives the parameter of the page after the last, or nothing if there is none. */
export type GetNextPageParamFunction<TPage = unknown> = (page: TPage, allPages: TPage[]) => unknown
/** Gives the parameter of the page before the first, or nothing if there is none. */
export type GetPreviousPageParamFunction<TPage = unknown> = GetNextPageParamFunction<TPage>

interface Retrying<TError> {
  retry?: boolean | number | ((failureCount: number, error: TError) => boolean)
  retryDelay?: number | ((failureCount: number, error: TError) => number)
}

/** The options of a query. */
export interface QueryOptions<
  TQueryFnData = unknown,
  TError = unknown,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> extends Retrying<TError> {
  queryKey?: TQueryKey
  queryFn?: QueryFunction<TQueryFnData, TQueryKey>
  queryKeyHashFn?: (queryKey: TQueryKey) => string
  /** The main entry's `gcTime`. */
  cacheTime?: number
  initialData?: TData | (() => TData | undefined)
  initialDataUpdatedAt?: number | (() => number | undefined)
  isDataEqual?: (oldData: TData | undefined, newData: TData) => boolean
  structuralSharing?: boolean
  getNextPageParam?: GetNextPageParamFunction<TQueryFnData>
  getPreviousPageParam?: GetPreviousPageParamFunction<TQueryFnData>
  meta?: Record<string, unknown>
}

/** What the client's `fetchQuery` and `prefetchQuery` take. */
export interface FetchQueryOptions<
  TQueryFnData = unknown,
  TError = unknown,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> extends QueryOptions<TQueryFnData, TError, TData, TQueryKey> {
  staleTime?: number
}

/** What the client's `fetchInfiniteQuery` and `prefetchInfiniteQuery` take. */
export type FetchInfiniteQueryOptions<
  TQueryFnData = unknown,
  TError = unknown,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = FetchQueryOptions<TQueryFnData, TError, InfiniteData<TData>, TQueryKey>

type Policy = boolean | 'always' | ((query: Query) => boolean | 'always')

/** The options of a query that is observed, as by a hook. */
export interface QueryObserverOptions<
  TQueryFnData = unknown,
  TError = unknown,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> extends FetchQueryOptions<TQueryFnData, TError, TQueryData, TQueryKey> {
  enabled?: boolean
  refetchInterval?: number | false | ((data: TData | undefined, query: Query) => number | false)
  refetchIntervalInBackground?: boolean
  refetchOnMount?: Policy
  refetchOnReconnect?: Policy
  refetchOnWindowFocus?: Policy
  retryOnMount?: boolean
  notifyOnChangeProps?: Array<keyof InfiniteQueryObserverResult> | 'tracked'
  notifyOnChangePropsExclusions?: Array<keyof InfiniteQueryObserverResult>
  select?: (data: TQueryData) => TData
  placeholderData?: TQueryData | (() => TQueryData | undefined)
  /** The main entry's `placeholderData: keepPreviousData`. */
  keepPreviousData?: boolean
  suspense?: boolean
  /** The main entry's `throwOnError`. */
  useErrorBoundary?: boolean | ((error: TError, query: Query) => boolean)
  /** Runs for each observer, after a fetch and after `setQueryData`. */
  onSuccess?: (data: TData) => void
  onError?: (error: TError) => void
  onSettled?: (data: TData | undefined, error: TError | null) => void
}

/** What `useQuery` takes. */
export type UseQueryOptions<
  TQueryFnData = unknown,
  TError = unknown,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = QueryObserverOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>

/** The options of an infinite query that is observed, as by a hook. */
export type InfiniteQueryObserverOptions<
  TQueryFnData = unknown,
  TError = unknown,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = QueryObserverOptions<
  TQueryFnData,
  TError,
  InfiniteData<TData>,
  InfiniteData<TQueryData>,
  TQueryKey
>

export type { InfiniteQueryObserverOptions as UseInfiniteQueryOptions }

/** The options of a mutation that is observed, as by a hook. */
export interface MutationObserverOptions<
  TData = unknown,
  TError = unknown,
  TVariables = void,
  TContext = unknown,
> extends Omit<
  CurrentMutationOptions<TData, TError, TVariables, TContext>,
  'mutationKey' | 'gcTime' | 'throwOnError'
> {
  mutationKey?: MutationKey
  cacheTime?: number
  useErrorBoundary?: boolean | ((error: TError) => boolean)
}

export type {
  MutationObserverOptions as MutationOptions,
  MutationObserverOptions as UseMutationOptions,
}

/** The options that a client gives all its queries and mutations. */
export interface DefaultOptions<TError = unknown> {
  queries?: QueryObserverOptions<unknown, TError>
  mutations?: MutationObserverOptions<unknown, TError, unknown, unknown>
}

/** Which queries a method acts on. */
export interface QueryFilters {
  queryKey?: QueryKey
  exact?: boolean
  active?: boolean
  inactive?: boolean
  stale?: boolean
  fetching?: boolean
  predicate?: (query: Query) => boolean
}

/** Which queries to invalidate, and which of those to refetch. */
export interface InvalidateQueryFilters extends QueryFilters {
  /** The default is true. */
  refetchActive?: boolean
  /** The default is false. */
  refetchInactive?: boolean
}

/** Which mutations a method acts on. */
export interface MutationFilters {
  mutationKey?: MutationKey
  exact?: boolean
  fetching?: boolean
  predicate?: (mutation: Mutation) => boolean
}
