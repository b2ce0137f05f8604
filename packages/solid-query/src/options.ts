import {
  infiniteQueryOptions as declareInfiniteQuery,
  QueryClient as CoreQueryClient,
  queryOptions as declareQuery,
} from '@freshet/query-core'
import type * as Core from '@freshet/query-core'
import type {
  DefaultError,
  InfiniteData,
  MaybeInitialData,
  QueryKey,
  WithInitialData,
} from '@freshet/query-core'
import type { Accessor } from 'solid-js'

interface Reconciling<TData> {
  /**
   * The field that identifies a row, such as `'id'`. With it, `data` and each object in it stay the
   * same reactive objects, and only readers of a changed field run again. A function gives the data to
   * show from the old and the new, and leaves the cache alone. The default is false.
   */
  reconcile?: string | false | NoInfer<(oldData: TData | undefined, newData: TData) => TData>
}

/** The options that only Solid's queries have. */
export interface SolidOptions<TData> extends Reconciling<TData> {
  /** Has a streaming server wait for this query before it sends the page. The default is false. */
  deferStream?: boolean
}

/** The options of a query that is observed, as by a hook. */
export interface QueryObserverOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = never,
>
  extends
    Core.QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey, TPageParam>,
    Reconciling<TData> {}

/** The options of an infinite query that is observed, as by a hook. */
export interface InfiniteQueryObserverOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
>
  extends
    Core.InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
    Reconciling<TData> {}

/** The options that all hooks for one query share. */
export interface UseBaseQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>
  extends
    Core.QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>,
    SolidOptions<TData> {}

/** The options of a query. */
export type QueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = UseBaseQueryOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>

/** The options of an infinite query. */
export interface InfiniteQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
>
  extends
    Core.InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
    SolidOptions<TData> {}

/** The options of a mutation. */
export type MutationOptions<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
> = Core.MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>

/** What `useQuery` takes. */
export type UseQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = Accessor<QueryOptions<TQueryFnData, TError, TData, TQueryKey>>

/** A query's options that may leave it without data at first. */
export type UndefinedInitialDataOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = Accessor<QueryOptions<TQueryFnData, TError, TData, TQueryKey> & MaybeInitialData<TQueryFnData>>

/** A query's options that give it data from the start. */
export type DefinedInitialDataOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = Accessor<QueryOptions<TQueryFnData, TError, TData, TQueryKey> & WithInitialData<TQueryFnData>>

/** What `useInfiniteQuery` takes. */
export type UseInfiniteQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = Accessor<InfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>>

/** An infinite query's options that may leave it without data at first. */
export type UndefinedInitialDataInfiniteOptions<
  TQueryFnData,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = Accessor<
  InfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
    MaybeInitialData<InfiniteData<TQueryFnData, TPageParam>>
>

/** An infinite query's options that give it data from the start. */
export type DefinedInitialDataInfiniteOptions<
  TQueryFnData,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = Accessor<
  InfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
    WithInitialData<InfiniteData<TQueryFnData, TPageParam>>
>

/** What `useMutation` takes. */
export type UseMutationOptions<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
> = Accessor<MutationOptions<TData, TError, TVariables, TOnMutateResult>>

/** The options that a client gives all its queries and mutations. */
export interface DefaultOptions<TError = DefaultError> extends Core.DefaultOptions<TError> {
  queries?: Core.DefaultOptions<TError>['queries'] & Reconciling<unknown>
}

/** What `new QueryClient` takes. */
export interface QueryClientConfig extends Core.QueryClientConfig {
  defaultOptions?: DefaultOptions
}

/** The core's client, whose default options may include `reconcile`. */
export const QueryClient: new (config?: QueryClientConfig) => CoreQueryClient = CoreQueryClient
export type QueryClient = CoreQueryClient

/** Declares a query once, for primitives and the client alike, with a key whose type knows the data. */
export const queryOptions: Core.QueryOptionsHelper<SolidOptions<any>> = declareQuery as never

/** `queryOptions`, for an infinite query. */
export const infiniteQueryOptions: Core.InfiniteQueryOptionsHelper<SolidOptions<any>> =
  declareInfiniteQuery as never
