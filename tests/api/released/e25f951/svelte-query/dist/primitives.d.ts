import { QueryClient, DehydratedState, HydrateOptions, DefaultError, AutoSaveOptions, AutoSaveResult, QueryKey, AutoSyncOptions, AutoSyncResult, RemoteStateOptions, RemoteState, SetRemoteState, MutationHookResult, QueryObserverOptions, QueryObserverResult, InfiniteData, InfiniteQueryObserverOptions, InfiniteQueryObserverResult, DefinedQueryObserverResult, DefinedInfiniteQueryObserverResult, WithInitialData, MaybeInitialData, MutationObserverOptions, MutationFilters, MutationState, TypedMutationStateOptions, Mutation, MutationTypeFromResult, MutationStateOptions, PaginationOptions, PaginationResult, QueriesResults, QueriesOptions, QueryFilters } from "@freshet/query-core";
export * from "@freshet/query-core";
export { MutateFunction as CreateMutateAsyncFunction, StartMutation as CreateMutateFunction, MutationObserverOptions as CreateMutationOptions } from "@freshet/query-core";
import { Readable } from "svelte/store";
import { Snippet } from "svelte";
type Accessor<T> = () => T;
type Input<T> = T | Accessor<T> | Readable<T>;
type ClientInput = QueryClient | Accessor<QueryClient>;
type Live<T> = T & Readable<T>;
type LiveValue<T> = {
    readonly current: T;
} & Readable<T>;
interface Box<T> {
    readonly current: T;
}
interface QueryClientProviderProps {
    client: QueryClient;
    children: Snippet;
}
interface HydrationBoundaryProps {
    state: DehydratedState | null | undefined;
    options?: HydrateOptions;
    queryClient?: QueryClient;
    children: Snippet;
}
declare function setQueryClientContext(client: QueryClient): void;
declare function getQueryClientContext(): QueryClient;
declare function useQueryClient(queryClient?: QueryClient): QueryClient;
declare function setIsRestoringContext(isRestoring: Box<boolean>): void;
declare function useIsRestoring(): Box<boolean>;
declare function useHydrate(state?: unknown, options?: HydrateOptions, queryClient?: QueryClient): void;
declare function createAutoSync<TData, TError = DefaultError, TResult = unknown, TQueryKey extends QueryKey = QueryKey>(options: Input<AutoSyncOptions<TData, TError, TResult, TQueryKey>>, queryClient?: ClientInput): Live<AutoSyncResult<TData, TError, TResult>>;
declare function createAutoSave<TData, TError = DefaultError, TResult = unknown>(options: Input<AutoSaveOptions<TData, TError, TResult>>, queryClient?: ClientInput): Live<AutoSaveResult<TData, TError, TResult>>;
declare function createRemoteState<TData extends object>(options: Input<RemoteStateOptions<TData>>, queryClient?: ClientInput): [
    Live<RemoteState<TData>>,
    SetRemoteState<TData>
];
type CreateBaseQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>;
type CreateQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = QueryObserverOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>;
type UndefinedInitialDataOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = CreateQueryOptions<TQueryFnData, TError, TData, TQueryKey> & MaybeInitialData<TQueryFnData>;
type DefinedInitialDataOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = CreateQueryOptions<TQueryFnData, TError, TData, TQueryKey> & WithInitialData<TQueryFnData>;
type CreateInfiniteQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> = InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>;
type UndefinedInitialDataInfiniteOptions<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> = CreateInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> & MaybeInitialData<InfiniteData<TQueryFnData, TPageParam>>;
type DefinedInitialDataInfiniteOptions<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> = CreateInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> & WithInitialData<InfiniteData<TQueryFnData, TPageParam>>;
type CreateQueryResult<TData = unknown, TError = DefaultError> = Live<QueryObserverResult<TData, TError>>;
type DefinedCreateQueryResult<TData = unknown, TError = DefaultError> = Live<DefinedQueryObserverResult<TData, TError>>;
type CreateInfiniteQueryResult<TData = unknown, TError = DefaultError> = Live<InfiniteQueryObserverResult<TData, TError>>;
type DefinedCreateInfiniteQueryResult<TData = unknown, TError = DefaultError> = Live<DefinedInfiniteQueryObserverResult<TData, TError>>;
type CreateMutationResult<TData = unknown, TError = DefaultError, TVariables = unknown, TOnMutateResult = unknown> = Live<MutationHookResult<TData, TError, TVariables, TOnMutateResult>>;
declare function createMutation<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown>(options: Input<MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>>, queryClient?: ClientInput): CreateMutationResult<TData, TError, TVariables, TOnMutateResult>;
declare function useIsMutating(filters?: Input<Omit<MutationFilters, "status">>, queryClient?: ClientInput): LiveValue<number>;
declare function useMutationState<TData, TVariables, TOnMutateResult, TError = DefaultError, TResult = MutationState<TData, TError, TVariables, TOnMutateResult>>(options: Input<TypedMutationStateOptions<TData, TVariables, TOnMutateResult, TError, TResult>>, queryClient?: ClientInput): Live<TResult[]>;
declare function useMutationState<TResult = MutationState, TMutation extends Mutation<any, any, any, any> = MutationTypeFromResult<TResult>>(options?: Input<MutationStateOptions<TResult, TMutation>>, queryClient?: ClientInput): Live<TResult[]>;
declare function createQuery<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: Input<DefinedInitialDataOptions<TQueryFnData, TError, TData, TQueryKey>>, queryClient?: ClientInput): DefinedCreateQueryResult<TData, TError>;
declare function createQuery<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: Input<CreateQueryOptions<TQueryFnData, TError, TData, TQueryKey>>, queryClient?: ClientInput): CreateQueryResult<TData, TError>;
declare function createInfiniteQuery<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown>(options: Input<DefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>>, queryClient?: ClientInput): DefinedCreateInfiniteQueryResult<TData, TError>;
declare function createInfiniteQuery<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown>(options: Input<CreateInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>>, queryClient?: ClientInput): CreateInfiniteQueryResult<TData, TError>;
declare function createQueries<T extends any[], TCombinedResult = QueriesResults<T>>(options: Input<{
    queries: readonly [
        ...QueriesOptions<T>
    ];
    combine?: (results: QueriesResults<T>) => TCombinedResult;
}>, queryClient?: ClientInput): [
    TCombinedResult
] extends [
    object
] ? Live<TCombinedResult> : LiveValue<TCombinedResult>;
declare function useIsFetching(filters?: Input<Omit<QueryFilters, "fetchStatus">>, queryClient?: ClientInput): LiveValue<number>;
declare function createPagination<TPage, TError = DefaultError, TData = TPage, TPageParam = number>(options: Input<PaginationOptions<TPage, TError, TData, TPageParam>>, queryClient?: ClientInput): Live<PaginationResult<TData, TError>>;
export { type Accessor, type CreateMutationResult as CreateBaseMutationResult, type CreateBaseQueryOptions, type CreateQueryResult as CreateBaseQueryResult, type CreateInfiniteQueryOptions, type CreateInfiniteQueryResult, type CreateMutationResult, type CreateQueryOptions, type CreateQueryResult, type DefinedCreateQueryResult as DefinedCreateBaseQueryResult, type DefinedCreateInfiniteQueryResult, type DefinedCreateQueryResult, type DefinedInitialDataInfiniteOptions, type DefinedInitialDataOptions, type HydrationBoundaryProps, type Live, type LiveValue, type QueryClientProviderProps, type UndefinedInitialDataInfiniteOptions, type UndefinedInitialDataOptions, createAutoSave, createAutoSync, createInfiniteQuery, createMutation, createPagination, createQueries, createQuery, createRemoteState, useIsRestoring as getIsRestoringContext, getQueryClientContext, setIsRestoringContext, setQueryClientContext, useHydrate, useIsFetching, useIsMutating, useIsRestoring, useMutationState, useQueryClient };
