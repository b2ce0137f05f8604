import * as Core from "@freshet/query-core";
import { QueryClient as QueryClient$1, DefaultError, QueryKey, InfiniteData, WithInitialData, MaybeInitialData, AutoSaveOptions, AutoSaveResult, AutoSyncOptions, AutoSyncResult, RemoteStateOptions, RemoteState, SetRemoteState, DefinedInfiniteQueryObserverResult, InfiniteQueryObserverResult, QueryFilters, MutationFilters, MutationHookResult, MutationState, TypedMutationStateOptions, Mutation, MutationTypeFromResult, MutationStateOptions, PaginationOptions, PaginationResult, QueriesResults, QueriesOptions, DefinedQueryObserverResult, QueryObserverResult } from "@freshet/query-core";
export * from "@freshet/query-core";
export { MutationHookResult as CreateBaseMutationResult, QueryObserverResult as CreateBaseQueryResult, InfiniteQueryObserverResult as CreateInfiniteQueryResult, MutateFunction as CreateMutateAsyncFunction, StartMutation as CreateMutateFunction, MutationHookResult as CreateMutationResult, QueryObserverResult as CreateQueryResult, DefinedQueryObserverResult as DefinedCreateBaseQueryResult, DefinedInfiniteQueryObserverResult as DefinedCreateInfiniteQueryResult, DefinedQueryObserverResult as DefinedCreateQueryResult, DefinedQueryObserverResult as DefinedUseBaseQueryResult, DefinedInfiniteQueryObserverResult as DefinedUseInfiniteQueryResult, DefinedQueryObserverResult as DefinedUseQueryResult, MutationHookResult as UseBaseMutationResult, QueryObserverResult as UseBaseQueryResult, InfiniteQueryObserverResult as UseInfiniteQueryResult, MutateFunction as UseMutateAsyncFunction, StartMutation as UseMutateFunction, MutationHookResult as UseMutationResult, QueryObserverResult as UseQueryResult } from "@freshet/query-core";
import { FlowComponent, Accessor, Context, ParentProps } from "solid-js";
declare const QueryClientContext: Context<Accessor<QueryClient$1> | undefined>;
type QueryClientProviderProps = ParentProps<{
    client: QueryClient$1;
}>;
declare function QueryClientProvider(props: QueryClientProviderProps): QueryClientProviderProps["children"];
declare const IsRestoringProvider: FlowComponent<{
    value: Accessor<boolean>;
}>;
declare function useIsRestoring(): Accessor<boolean>;
declare function useQueryClient(queryClient?: QueryClient$1): QueryClient$1;
interface Reconciling<TData> {
    reconcile?: string | false | NoInfer<(oldData: TData | undefined, newData: TData) => TData>;
}
interface SolidOptions<TData> extends Reconciling<TData> {
    deferStream?: boolean;
}
interface QueryObserverOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey, TPageParam = never> extends Core.QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey, TPageParam>, Reconciling<TData> {
}
interface InfiniteQueryObserverOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> extends Core.InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>, Reconciling<TData> {
}
interface UseBaseQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> extends Core.QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>, SolidOptions<TData> {
}
type QueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = UseBaseQueryOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>;
interface InfiniteQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> extends Core.InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>, SolidOptions<TData> {
}
type MutationOptions<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown> = Core.MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>;
type UseQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = Accessor<QueryOptions<TQueryFnData, TError, TData, TQueryKey>>;
type UndefinedInitialDataOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = Accessor<QueryOptions<TQueryFnData, TError, TData, TQueryKey> & MaybeInitialData<TQueryFnData>>;
type DefinedInitialDataOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = Accessor<QueryOptions<TQueryFnData, TError, TData, TQueryKey> & WithInitialData<TQueryFnData>>;
type UseInfiniteQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> = Accessor<InfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>>;
type UndefinedInitialDataInfiniteOptions<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> = Accessor<InfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> & MaybeInitialData<InfiniteData<TQueryFnData, TPageParam>>>;
type DefinedInitialDataInfiniteOptions<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> = Accessor<InfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> & WithInitialData<InfiniteData<TQueryFnData, TPageParam>>>;
type UseMutationOptions<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown> = Accessor<MutationOptions<TData, TError, TVariables, TOnMutateResult>>;
interface DefaultOptions<TError = DefaultError> extends Core.DefaultOptions<TError> {
    queries?: Core.DefaultOptions<TError>["queries"] & Reconciling<unknown>;
}
interface QueryClientConfig extends Core.QueryClientConfig {
    defaultOptions?: DefaultOptions;
}
declare const QueryClient: new (config?: QueryClientConfig) => QueryClient$1;
type QueryClient = QueryClient$1;
declare const queryOptions: Core.QueryOptionsHelper<SolidOptions<any>>;
declare const infiniteQueryOptions: Core.InfiniteQueryOptionsHelper<SolidOptions<any>>;
type Client = Accessor<QueryClient$1>;
declare function useAutoSync<TData, TError = DefaultError, TResult = unknown, TQueryKey extends QueryKey = QueryKey>(options: Accessor<AutoSyncOptions<TData, TError, TResult, TQueryKey>>, queryClient?: Client): AutoSyncResult<TData, TError, TResult>;
declare function useAutoSave<TData, TError = DefaultError, TResult = unknown>(options: Accessor<AutoSaveOptions<TData, TError, TResult>>, queryClient?: Client): AutoSaveResult<TData, TError, TResult>;
declare function useRemoteState<TData extends object>(options: Accessor<RemoteStateOptions<TData>>, queryClient?: Client): [
    RemoteState<TData>,
    SetRemoteState<TData>
];
declare function useQuery<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: DefinedInitialDataOptions<TQueryFnData, TError, TData, TQueryKey>, queryClient?: Client): DefinedQueryObserverResult<TData, TError>;
declare function useQuery<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: UseQueryOptions<TQueryFnData, TError, TData, TQueryKey>, queryClient?: Client): QueryObserverResult<TData, TError>;
declare function useInfiniteQuery<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown>(options: DefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>, queryClient?: Client): DefinedInfiniteQueryObserverResult<TData, TError>;
declare function useInfiniteQuery<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown>(options: UseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>, queryClient?: Client): InfiniteQueryObserverResult<TData, TError>;
declare function usePagination<TPage, TError = DefaultError, TData = TPage, TPageParam = number>(options: Accessor<PaginationOptions<TPage, TError, TData, TPageParam> & SolidOptions<TData>>, queryClient?: Client): PaginationResult<TData, TError>;
declare function useQueries<T extends any[], TCombinedResult extends object = QueriesResults<T>>(options: Accessor<{
    queries: readonly [
        ...QueriesOptions<T>
    ];
    combine?: (results: QueriesResults<T>) => TCombinedResult;
}>, queryClient?: Client): TCombinedResult;
declare function useMutation<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown>(options: UseMutationOptions<TData, TError, TVariables, TOnMutateResult>, queryClient?: Client): MutationHookResult<TData, TError, TVariables, TOnMutateResult>;
declare function useIsFetching(filters?: Accessor<Omit<QueryFilters, "fetchStatus">>, queryClient?: Client): Accessor<number>;
declare function useIsMutating(filters?: Accessor<Omit<MutationFilters, "status">>, queryClient?: Client): Accessor<number>;
declare function useMutationState<TData, TVariables, TOnMutateResult, TError = DefaultError, TResult = MutationState<TData, TError, TVariables, TOnMutateResult>>(options: Accessor<TypedMutationStateOptions<TData, TVariables, TOnMutateResult, TError, TResult>>, queryClient?: Client): Accessor<TResult[]>;
declare function useMutationState<TResult = MutationState, TMutation extends Mutation<any, any, any, any> = MutationTypeFromResult<TResult>>(options?: Accessor<MutationStateOptions<TResult, TMutation>>, queryClient?: Client): Accessor<TResult[]>;
export { type UseBaseQueryOptions as CreateBaseQueryOptions, type UseInfiniteQueryOptions as CreateInfiniteQueryOptions, type UseMutationOptions as CreateMutationOptions, type UseQueryOptions as CreateQueryOptions, type DefaultOptions, type DefinedInitialDataInfiniteOptions, type DefinedInitialDataOptions, type InfiniteQueryObserverOptions, type InfiniteQueryOptions, IsRestoringProvider, type MutationOptions, QueryClient, type QueryClientConfig, QueryClientContext, QueryClientProvider, type QueryClientProviderProps, type QueryObserverOptions, type QueryOptions, type SolidOptions, type UndefinedInitialDataInfiniteOptions, type UndefinedInitialDataOptions, type UseBaseQueryOptions, type UseInfiniteQueryOptions, type UseMutationOptions, type UseQueryOptions, useAutoSave as createAutoSave, useAutoSync as createAutoSync, useInfiniteQuery as createInfiniteQuery, useIsFetching as createIsFetching, useIsMutating as createIsMutating, useMutation as createMutation, useMutationState as createMutationState, usePagination as createPagination, useQueries as createQueries, useQuery as createQuery, useRemoteState as createRemoteState, infiniteQueryOptions, queryOptions, useAutoSave, useAutoSync, useInfiniteQuery, useIsFetching, useIsMutating, useIsRestoring, useMutation, useMutationState, usePagination, useQueries, useQuery, useQueryClient, useRemoteState };
