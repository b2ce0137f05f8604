import type { InvalidateQueryFilters as MainFilters } from '../client/fetchOptions'
import type { QueryClientConfig as MainConfig } from '../client/queryClient'
import type { QueryKey } from '../keys/key'
import type { QueryObserverOptions as MainOptions } from '../observers/observerOptions'
import type * as main from '../observers/queryResult'
import type { QueryFunctionContext as MainContext } from '../query/queryFunction'
import type { DefaultError } from '../runtime/register'
import type { OptionsSubset, PickEach } from './subset'

/** What a query's function is given. */
export type QueryFunctionContext<TQueryKey extends QueryKey = QueryKey> = Pick<
  MainContext<TQueryKey>,
  'queryKey'
>

interface FetchSettings extends Pick<MainOptions, 'gcTime'> {
  /** How many times to try again. The default is 3 for observed queries in a browser, and otherwise 0. */
  retry?: boolean | number
  /** Milliseconds before a retry. The default starts at 1 second and doubles up to 30. */
  retryDelay?: number
  /** Milliseconds for which data counts as fresh. The default is 0. */
  staleTime?: number
}

/** The options that may also be a client's defaults. */
export interface QuerySettings extends FetchSettings {
  /** Whether to fetch without being asked to. The default is true. */
  enabled?: boolean
  /** Milliseconds between automatic refetches. The default is false. */
  refetchInterval?: number | false
  /** Whether the page becoming visible refetches stale data. The default is true. */
  refetchOnWindowFocus?: boolean
}

interface DataOrigin<TData, TQueryKey extends QueryKey> {
  queryKey: TQueryKey
  /** Loads the data. It must not give `undefined`. */
  queryFn: (context: QueryFunctionContext<TQueryKey>) => TData | Promise<TData>
  /** Data to start with. It is cached as if it had been fetched. */
  initialData?: NotCallable<TData>
}

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- the main entry calls any function
export type NotCallable<T> = T extends Function ? never : T

/** What the client's `fetchQuery` and `prefetchQuery` take. */
export type FetchQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData extends TQueryFnData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = OptionsSubset<
  Omit<MainOptions<TData, TError>, keyof QuerySettings>,
  DataOrigin<TQueryFnData, TQueryKey>
> &
  FetchSettings

/** The type parameters are those of the main entry, though with no `select` the data has one type. */
export type QueryObserverOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData extends TQueryFnData = TQueryFnData,
  TQueryData extends TQueryFnData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = OptionsSubset<
  MainOptions<TQueryFnData, TError, TData, TQueryData>,
  DataOrigin<TQueryFnData, TQueryKey> & QuerySettings
>

export type AnyQueryOptions = QueryObserverOptions<any, any, any, any, any>

/** What `new QueryClient` takes. */
export type QueryClientConfig = OptionsSubset<
  MainConfig,
  {
    defaultOptions?: OptionsSubset<
      NonNullable<MainConfig['defaultOptions']>,
      { queries?: OptionsSubset<MainOptions, QuerySettings> }
    >
  }
>

export type InvalidateQueryFilters = OptionsSubset<
  MainFilters,
  {
    /** The start of the key. An object in it matches any object that has its fields. */
    queryKey?: MainFilters['queryKey']
  }
>

export type ResultField =
  | 'status'
  | 'fetchStatus'
  | 'data'
  | 'error'
  | 'isPending'
  | 'isSuccess'
  | 'isError'
  | 'isLoading'
  | 'isFetching'

interface WithRefetch<TData, TError> {
  /** Fetches now, even if the observer is disabled or the data is fresh. */
  refetch: () => Promise<QueryObserverResult<TData, TError>>
}

/** Testing `status`, or a flag such as `isSuccess`, narrows `data` and `error`. */
export type QueryObserverResult<TData = unknown, TError = DefaultError> = PickEach<
  main.QueryObserverResult<TData, TError>,
  ResultField
> &
  WithRefetch<TData, TError>

/** A result that is known to have data. */
export type DefinedQueryObserverResult<TData = unknown, TError = DefaultError> = PickEach<
  main.DefinedQueryObserverResult<TData, TError>,
  ResultField
> &
  WithRefetch<TData, TError>
