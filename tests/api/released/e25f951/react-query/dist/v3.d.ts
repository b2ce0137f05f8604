import * as core from "@freshet/query-core";
import { RefetchOptions, InfiniteData, MutateOptions, Query as Query$1, MutationObserverOptions as MutationObserverOptions$1, Mutation as Mutation$1, CancelOptions, Updater, SetDataOptions, QueryCache as QueryCache$1, QueryCacheConfig, QueryClient as QueryClient$1, MutationCache, MutationFunction } from "@freshet/query-core";
export { CancelOptions, CancelledError, DehydratedState, InfiniteData, MutateOptions, MutationCache, MutationFunction, RefetchOptions, SetDataOptions, focusManager, isCancelledError, notifyManager, onlineManager } from "@freshet/query-core";
export { a as QueryClientProvider, b as QueryErrorResetBoundary, c as useQueryErrorResetBoundary } from "./QueryErrorResetBoundary-D8neCp61.js";
import { ReactNode, ReactElement } from "react";
type QueryStatus = "idle" | "loading" | "error" | "success";
type MutationStatus = QueryStatus;
interface Phase<TStatus extends QueryStatus, TData, TError> {
    status: TStatus;
    data: TData;
    error: TError;
    isIdle: TStatus extends "idle" ? true : false;
    isLoading: TStatus extends "loading" ? true : false;
    isError: TStatus extends "error" ? true : false;
    isSuccess: TStatus extends "success" ? true : false;
}
type AnyPhase<TData, TError> = Phase<"idle", undefined, null> | Phase<"loading", undefined, null> | Phase<"error", TData | undefined, TError> | Phase<"success", TData, null>;
interface QueryFields<TData, TError> {
    dataUpdatedAt: number;
    errorUpdatedAt: number;
    errorUpdateCount: number;
    failureCount: number;
    isFetched: boolean;
    isFetchedAfterMount: boolean;
    isFetching: boolean;
    isLoadingError: boolean;
    isPlaceholderData: boolean;
    isPreviousData: boolean;
    isRefetchError: boolean;
    isRefetching: boolean;
    isStale: boolean;
    refetch: (options?: RefetchOptions) => Promise<QueryObserverResult<TData, TError>>;
    remove: () => void;
}
type QueryObserverResult<TData = unknown, TError = unknown> = QueryFields<TData, TError> & AnyPhase<TData, TError>;
interface FetchNextPageOptions extends RefetchOptions {
    pageParam?: unknown;
}
interface PageFields<TData, TError> {
    fetchNextPage: (options?: FetchNextPageOptions) => Promise<InfiniteQueryObserverResult<TData, TError>>;
    fetchPreviousPage: (options?: FetchNextPageOptions) => Promise<InfiniteQueryObserverResult<TData, TError>>;
    hasNextPage?: boolean;
    hasPreviousPage?: boolean;
    isFetchingNextPage: boolean;
    isFetchingPreviousPage: boolean;
}
type InfiniteQueryObserverResult<TData = unknown, TError = unknown> = QueryObserverResult<InfiniteData<TData>, TError> & PageFields<TData, TError>;
type UseMutateFunction<TData = unknown, TError = unknown, TVariables = void, TContext = unknown> = (variables: TVariables, options?: MutateOptions<TData, TError, TVariables, TContext>) => void;
type UseMutateAsyncFunction<TData = unknown, TError = unknown, TVariables = void, TContext = unknown> = (...args: Parameters<UseMutateFunction<TData, TError, TVariables, TContext>>) => Promise<TData>;
type MutationFields<TData, TError, TVariables, TContext> = AnyPhase<TData, TError> & {
    context: TContext | undefined;
    variables: TVariables | undefined;
    failureCount: number;
    isPaused: boolean;
    reset: () => void;
};
type MutationObserverResult<TData = unknown, TError = unknown, TVariables = void, TContext = unknown> = MutationFields<TData, TError, TVariables, TContext> & {
    mutate: UseMutateAsyncFunction<TData, TError, TVariables, TContext>;
};
type UseMutationResult<TData = unknown, TError = unknown, TVariables = unknown, TContext = unknown> = MutationFields<TData, TError, TVariables, TContext> & {
    mutate: UseMutateFunction<TData, TError, TVariables, TContext>;
    mutateAsync: UseMutateAsyncFunction<TData, TError, TVariables, TContext>;
};
interface QueryState<TData = unknown, TError = unknown> {
    data: TData | undefined;
    dataUpdateCount: number;
    dataUpdatedAt: number;
    error: TError | null;
    errorUpdateCount: number;
    errorUpdatedAt: number;
    fetchFailureCount: number;
    fetchMeta: unknown;
    isFetching: boolean;
    isInvalidated: boolean;
    isPaused: boolean;
    status: QueryStatus;
}
type QueryKey = string | readonly unknown[];
type MutationKey = string | readonly unknown[];
interface QueryFunctionContext<TQueryKey extends QueryKey = QueryKey, TPageParam = any> {
    queryKey: TQueryKey extends string ? [
        TQueryKey
    ] : Exclude<TQueryKey, string>;
    pageParam?: TPageParam;
    signal?: AbortSignal;
    meta: Record<string, unknown> | undefined;
}
type QueryFunction<T = unknown, TQueryKey extends QueryKey = QueryKey> = (context: QueryFunctionContext<TQueryKey>) => T | Promise<T>;
type GetNextPageParamFunction<TPage = unknown> = (page: TPage, allPages: TPage[]) => unknown;
type GetPreviousPageParamFunction<TPage = unknown> = GetNextPageParamFunction<TPage>;
interface Retrying<TError> {
    retry?: boolean | number | ((failureCount: number, error: TError) => boolean);
    retryDelay?: number | ((failureCount: number, error: TError) => number);
}
interface QueryOptions<TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> extends Retrying<TError> {
    queryKey?: TQueryKey;
    queryFn?: QueryFunction<TQueryFnData, TQueryKey>;
    queryKeyHashFn?: (queryKey: TQueryKey) => string;
    cacheTime?: number;
    initialData?: TData | (() => TData | undefined);
    initialDataUpdatedAt?: number | (() => number | undefined);
    isDataEqual?: (oldData: TData | undefined, newData: TData) => boolean;
    structuralSharing?: boolean;
    getNextPageParam?: GetNextPageParamFunction<TQueryFnData>;
    getPreviousPageParam?: GetPreviousPageParamFunction<TQueryFnData>;
    meta?: Record<string, unknown>;
}
interface FetchQueryOptions<TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> extends QueryOptions<TQueryFnData, TError, TData, TQueryKey> {
    staleTime?: number;
}
type FetchInfiniteQueryOptions<TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = FetchQueryOptions<TQueryFnData, TError, InfiniteData<TData>, TQueryKey>;
type Policy = boolean | "always" | ((query: Query$1) => boolean | "always");
interface QueryObserverOptions<TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> extends FetchQueryOptions<TQueryFnData, TError, TQueryData, TQueryKey> {
    enabled?: boolean;
    refetchInterval?: number | false | ((data: TData | undefined, query: Query$1) => number | false);
    refetchIntervalInBackground?: boolean;
    refetchOnMount?: Policy;
    refetchOnReconnect?: Policy;
    refetchOnWindowFocus?: Policy;
    retryOnMount?: boolean;
    notifyOnChangeProps?: Array<keyof InfiniteQueryObserverResult> | "tracked";
    notifyOnChangePropsExclusions?: Array<keyof InfiniteQueryObserverResult>;
    select?: (data: TQueryData) => TData;
    placeholderData?: TQueryData | (() => TQueryData | undefined);
    keepPreviousData?: boolean;
    suspense?: boolean;
    useErrorBoundary?: boolean | ((error: TError, query: Query$1) => boolean);
    onSuccess?: (data: TData) => void;
    onError?: (error: TError) => void;
    onSettled?: (data: TData | undefined, error: TError | null) => void;
}
type UseQueryOptions<TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = QueryObserverOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>;
type InfiniteQueryObserverOptions<TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = QueryObserverOptions<TQueryFnData, TError, InfiniteData<TData>, InfiniteData<TQueryData>, TQueryKey>;
interface MutationObserverOptions<TData = unknown, TError = unknown, TVariables = void, TContext = unknown> extends Omit<MutationObserverOptions$1<TData, TError, TVariables, TContext>, "mutationKey" | "gcTime" | "throwOnError"> {
    mutationKey?: MutationKey;
    cacheTime?: number;
    useErrorBoundary?: boolean | ((error: TError) => boolean);
}
interface DefaultOptions<TError = unknown> {
    queries?: QueryObserverOptions<unknown, TError>;
    mutations?: MutationObserverOptions<unknown, TError, unknown, unknown>;
}
interface QueryFilters {
    queryKey?: QueryKey;
    exact?: boolean;
    active?: boolean;
    inactive?: boolean;
    stale?: boolean;
    fetching?: boolean;
    predicate?: (query: Query$1) => boolean;
}
interface InvalidateQueryFilters extends QueryFilters {
    refetchActive?: boolean;
    refetchInactive?: boolean;
}
interface MutationFilters {
    mutationKey?: MutationKey;
    exact?: boolean;
    fetching?: boolean;
    predicate?: (mutation: Mutation$1) => boolean;
}
interface ByFilters<TResult, TOptions = never, TFilters = QueryFilters> {
    (filters?: TFilters, options?: TOptions): TResult;
    (queryKey?: QueryKey, filters?: TFilters, options?: TOptions): TResult;
}
interface QueryCacheMethods {
    find<TQueryFnData = unknown, TError = unknown, TData = TQueryFnData>(queryKey: QueryKey, filters?: QueryFilters): Query$1<TQueryFnData, TError, TData> | undefined;
    findAll: ByFilters<Query$1[]>;
}
interface FetchQuery {
    <TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey>): Promise<TData>;
    <TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(queryKey: TQueryKey, options?: FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey>): Promise<TData>;
    <TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(queryKey: TQueryKey, queryFn: QueryFunction<TQueryFnData, TQueryKey>, options?: FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey>): Promise<TData>;
}
interface FetchInfiniteQuery {
    <TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: FetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey>): Promise<InfiniteData<TData>>;
    <TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(queryKey: TQueryKey, options?: FetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey>): Promise<InfiniteData<TData>>;
    <TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(queryKey: TQueryKey, queryFn: QueryFunction<TQueryFnData, TQueryKey>, options?: FetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey>): Promise<InfiniteData<TData>>;
}
interface Prefetch {
    <TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey>): Promise<void>;
    <TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(queryKey: TQueryKey, options?: FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey>): Promise<void>;
    <TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(queryKey: TQueryKey, queryFn: QueryFunction<TQueryFnData, TQueryKey>, options?: FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey>): Promise<void>;
}
interface QueryClientMethods {
    fetchQuery: FetchQuery;
    fetchInfiniteQuery: FetchInfiniteQuery;
    prefetchQuery: Prefetch;
    prefetchInfiniteQuery: Prefetch;
    invalidateQueries: ByFilters<Promise<void>, RefetchOptions, InvalidateQueryFilters>;
    refetchQueries: ByFilters<Promise<void>, RefetchOptions>;
    resetQueries: ByFilters<Promise<void>, RefetchOptions>;
    cancelQueries: ByFilters<Promise<void>, CancelOptions>;
    removeQueries: ByFilters<void>;
    isFetching: ByFilters<number>;
    isMutating(filters?: MutationFilters): number;
    getQueryData<TData = unknown>(queryKey: QueryKey, filters?: QueryFilters): TData | undefined;
    getQueryState<TData = unknown, TError = undefined>(queryKey: QueryKey, filters?: QueryFilters): QueryState<TData, TError> | undefined;
    getQueriesData<TData = unknown>(target: QueryKey | QueryFilters): Array<[
        QueryKey,
        TData
    ]>;
    setQueryData<TData>(queryKey: QueryKey, updater: Updater<TData | undefined, TData>, options?: SetDataOptions): TData;
    setQueriesData<TData>(target: QueryKey | QueryFilters, updater: Updater<TData | undefined, TData>, options?: SetDataOptions): Array<[
        QueryKey,
        TData
    ]>;
    executeMutation<TData = unknown, TError = unknown, TVariables = void, TContext = unknown>(options: MutationObserverOptions<TData, TError, TVariables, TContext> & {
        variables?: TVariables;
    }): Promise<TData>;
    setDefaultOptions(options: DefaultOptions): void;
    setQueryDefaults(queryKey: QueryKey, options: QueryObserverOptions<any, any, any, any>): void;
    getQueryDefaults(queryKey: QueryKey): QueryObserverOptions<any, any, any, any>;
    setMutationDefaults(mutationKey: MutationKey, options: MutationObserverOptions<any, any, any, any>): void;
    getMutationDefaults(mutationKey: MutationKey): MutationObserverOptions<any, any, any, any>;
}
type QueryCache = QueryCacheMethods & QueryCache$1;
declare const QueryCache: new (config?: QueryCacheConfig) => QueryCache;
interface QueryClientConfig {
    queryCache?: QueryCache$1;
    mutationCache?: MutationCache;
    defaultOptions?: DefaultOptions;
}
type QueryClient = QueryClientMethods & {
    getQueryCache(): QueryCache;
} & QueryClient$1;
declare const QueryClient: new (config?: QueryClientConfig) => QueryClient;
declare function useQueryClient(): QueryClient;
declare function useQuery<TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: UseQueryOptions<TQueryFnData, TError, TData, TQueryKey>): QueryObserverResult<TData, TError>;
declare function useQuery<TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(queryKey: TQueryKey, options?: UseQueryOptions<TQueryFnData, TError, TData, TQueryKey>): QueryObserverResult<TData, TError>;
declare function useQuery<TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(queryKey: TQueryKey, queryFn: QueryFunction<TQueryFnData, TQueryKey>, options?: UseQueryOptions<TQueryFnData, TError, TData, TQueryKey>): QueryObserverResult<TData, TError>;
declare function useInfiniteQuery<TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>): InfiniteQueryObserverResult<TData, TError>;
declare function useInfiniteQuery<TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(queryKey: TQueryKey, options?: InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>): InfiniteQueryObserverResult<TData, TError>;
declare function useInfiniteQuery<TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(queryKey: TQueryKey, queryFn: QueryFunction<TQueryFnData, TQueryKey>, options?: InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>): InfiniteQueryObserverResult<TData, TError>;
type DataOf<TOptions> = TOptions extends {
    select: (data: any) => infer TData;
} ? TData : TOptions extends {
    queryFn?: (context: any) => infer TResult;
} ? Awaited<TResult> : unknown;
declare function useQueries<T extends Array<UseQueryOptions<any, any, any, any>>>(queries: readonly [
    ...T
]): {
    [I in keyof T]: QueryObserverResult<DataOf<T[I]>>;
};
declare function useMutation<TData = unknown, TError = unknown, TVariables = void, TContext = unknown>(options: MutationObserverOptions<TData, TError, TVariables, TContext>): UseMutationResult<TData, TError, TVariables, TContext>;
declare function useMutation<TData = unknown, TError = unknown, TVariables = void, TContext = unknown>(mutationFn: MutationFunction<TData, TVariables>, options?: MutationObserverOptions<TData, TError, TVariables, TContext>): UseMutationResult<TData, TError, TVariables, TContext>;
declare function useMutation<TData = unknown, TError = unknown, TVariables = void, TContext = unknown>(mutationKey: MutationKey, options?: MutationObserverOptions<TData, TError, TVariables, TContext>): UseMutationResult<TData, TError, TVariables, TContext>;
declare function useMutation<TData = unknown, TError = unknown, TVariables = void, TContext = unknown>(mutationKey: MutationKey, mutationFn?: MutationFunction<TData, TVariables>, options?: MutationObserverOptions<TData, TError, TVariables, TContext>): UseMutationResult<TData, TError, TVariables, TContext>;
declare function useIsFetching(filters?: QueryFilters): number;
declare function useIsFetching(queryKey?: QueryKey, filters?: QueryFilters): number;
declare function useIsMutating(filters?: MutationFilters): number;
declare function useIsMutating(mutationKey?: MutationKey, filters?: MutationFilters): number;
interface DehydrateOptions extends core.DehydrateOptions {
    dehydrateQueries?: boolean;
    dehydrateMutations?: boolean;
}
interface HydrateOptions {
    defaultOptions?: DefaultOptions;
}
declare function dehydrate(client: core.QueryClient, options?: DehydrateOptions): core.DehydratedState;
declare function hydrate(client: core.QueryClient, state: unknown, options?: HydrateOptions): void;
declare function useHydrate(state: unknown, options?: HydrateOptions): void;
interface HydrateProps {
    state?: unknown;
    options?: HydrateOptions;
    children?: ReactNode;
}
declare function Hydrate({ state, options, children }: HydrateProps): ReactElement;
interface Logger {
    log: (...args: any[]) => void;
    warn: (...args: any[]) => void;
    error: (...args: any[]) => void;
}
declare function setLogger(next: Logger): void;
interface Observer<TResult> {
    subscribe(listener: (result: TResult) => void): () => void;
    hasListeners(): boolean;
    getCurrentResult(): TResult;
}
interface ObserverOfQuery<TOptions, TResult> extends Observer<TResult> {
    options: TOptions;
    setOptions(options: TOptions): void;
    getCurrentQuery(): Query$1;
    destroy(): void;
}
type QueryObserver<TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = ObserverOfQuery<QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>, QueryObserverResult<TData, TError>> & Pick<QueryObserverResult<TData, TError>, "refetch" | "remove">;
declare const QueryObserver: new <TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(client: QueryClient$1, options: QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>) => QueryObserver<TQueryFnData, TError, TData, TQueryData, TQueryKey>;
type InfiniteQueryObserver<TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryData = TQueryFnData> = ObserverOfQuery<InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryData>, InfiniteQueryObserverResult<TData, TError>> & Pick<InfiniteQueryObserverResult<TData, TError>, "refetch" | "remove" | "fetchNextPage" | "fetchPreviousPage">;
declare const InfiniteQueryObserver: new <TQueryFnData = unknown, TError = unknown, TData = TQueryFnData, TQueryData = TQueryFnData>(client: QueryClient$1, options: InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryData>) => InfiniteQueryObserver<TQueryFnData, TError, TData, TQueryData>;
type QueryList = Array<QueryObserverOptions<any, any, any, any, any>>;
interface QueriesObserver extends Observer<QueryObserverResult[]> {
    setQueries(queries: QueryList): void;
    destroy(): void;
}
declare const QueriesObserver: new (client: QueryClient$1, queries: QueryList) => QueriesObserver;
type MutationObserver<TData = unknown, TError = unknown, TVariables = void, TContext = unknown> = Observer<MutationObserverResult<TData, TError, TVariables, TContext>> & Pick<MutationObserverResult<TData, TError, TVariables, TContext>, "mutate" | "reset"> & {
    setOptions(options: MutationObserverOptions<TData, TError, TVariables, TContext>): void;
};
declare const MutationObserver: new <TData = unknown, TError = unknown, TVariables = void, TContext = unknown>(client: QueryClient$1, options: MutationObserverOptions<TData, TError, TVariables, TContext>) => MutationObserver<TData, TError, TVariables, TContext>;
declare function hashQueryKey(queryKey: QueryKey): string;
declare function isError(value: unknown): value is Error;
type Query<TQueryFnData = unknown, TError = core.DefaultError, TData = TQueryFnData, TQueryKey extends core.QueryKey = core.QueryKey> = core.Query<TQueryFnData, TError, TData, TQueryKey>;
type Mutation<TData = unknown, TError = core.DefaultError, TVariables = unknown, TContext = unknown> = core.Mutation<TData, TError, TVariables, TContext>;
export { type DefaultOptions, type DehydrateOptions, type FetchInfiniteQueryOptions, type FetchNextPageOptions, type FetchQueryOptions, type GetNextPageParamFunction, type GetPreviousPageParamFunction, Hydrate, type HydrateOptions, type HydrateProps, InfiniteQueryObserver, type InfiniteQueryObserverOptions, type InfiniteQueryObserverResult, type InvalidateQueryFilters, type Logger, type Mutation, type MutationFilters, type MutationKey, MutationObserver, type MutationObserverOptions, type MutationObserverResult, type MutationObserverOptions as MutationOptions, type MutationStatus, QueriesObserver, type Query, QueryCache, QueryClient, type QueryClientConfig, type QueryFilters, type QueryFunction, type QueryFunctionContext, type QueryKey, QueryObserver, type QueryObserverOptions, type QueryObserverResult, type QueryOptions, type QueryState, type QueryStatus, type InfiniteQueryObserverOptions as UseInfiniteQueryOptions, type InfiniteQueryObserverResult as UseInfiniteQueryResult, type UseMutateAsyncFunction, type UseMutateFunction, type MutationObserverOptions as UseMutationOptions, type UseMutationResult, type UseQueryOptions, type QueryObserverResult as UseQueryResult, dehydrate, hashQueryKey, hydrate, isError, setLogger, useHydrate, useInfiniteQuery, useIsFetching, useIsMutating, useMutation, useQueries, useQuery, useQueryClient };
