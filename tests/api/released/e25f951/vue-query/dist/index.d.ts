import { DefaultError, InfiniteData, QueryKey, InfiniteQueryObserverOptions, DataTag, QueryBooleanOption, WithInitialData, QueryKeyWithDataTag, QueryObserverOptions, MutationObserverOptions, DistributiveOmit, PaginationOptions, InfiniteQueryExecuteOptions, QueryExecuteOptions, WithRequired, MutationObserverResult, DefinedInfiniteQueryObserverResult, InfiniteQueryObserverResult, MutationHookResult, PaginationResult, DefinedQueryObserverResult, QueryObserverResult, MutationState, Mutation, MutationTypeFromResult, MutationFilters, QueryClient as QueryClient$1, TypedMutationStateOptions, MutationCache as MutationCache$1, QueryCache as QueryCache$1, QueryClientConfig, InferDataFromTag, AutoSyncOptions, AutoSaveOptions, AutoSaveResult, AutoSyncResult, RemoteStateOptions, RemoteState, SetRemoteState, QueryFilters, QueryListEntry, QueriesResults } from "@freshet/query-core";
export * from "@freshet/query-core";
import { Ref, MaybeRef, MaybeRefOrGetter, App } from "vue";
interface ShallowOption {
    shallow?: boolean;
}
type Leaf = string | number | boolean | bigint | symbol | null | undefined | Date | ((...args: any[]) => unknown);
type MaybeRefDeep<T> = MaybeRef<T extends Leaf ? T : unknown extends T ? T : {
    [K in keyof T]: MaybeRefDeep<T[K]>;
}>;
type UnwrappedKey<T> = T extends Ref<infer TValue> | (() => infer TValue) ? UnwrappedKey<TValue> : T extends Leaf ? T : T extends readonly unknown[] | Record<string, unknown> ? {
    [K in keyof T]: UnwrappedKey<T[K]>;
} : T;
type Key<TQueryKey> = TQueryKey extends DataTag<unknown, infer TData, infer TError> ? TQueryKey extends (infer TBare extends QueryKey) & DataTag<unknown, TData, TError> ? TBare : never : Extract<UnwrappedKey<TQueryKey>, QueryKey>;
type VueQueryEnabledOption<TQueryFnData = unknown, TError = DefaultError, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = MaybeRefOrGetter<boolean | undefined> | QueryBooleanOption<TQueryFnData, TError, TQueryData, Key<TQueryKey>>;
interface Reactive<TQueryFnData, TError, TQueryData, TQueryKey extends QueryKey> extends ShallowOption {
    queryKey: MaybeRefOrGetter<TQueryKey>;
    enabled?: VueQueryEnabledOption<TQueryFnData, TError, TQueryData, TQueryKey>;
}
type EachMaybeRef<TOptions> = {
    [K in keyof TOptions]: MaybeRef<TOptions[K]>;
};
type Rest<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = Omit<QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, Key<TQueryKey>>, "queryKey" | "enabled">;
type InfiniteRest<TQueryFnData = unknown, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> = Omit<InfiniteQueryObserverOptions<TQueryFnData, TError, TData, Key<TQueryKey>, TPageParam>, "queryKey" | "enabled">;
type UsePaginationOptions<TPage = unknown, TError = DefaultError, TData = TPage, TPageParam = number> = DistributiveOmit<PaginationOptions<TPage, TError, TData, TPageParam>, "queryKey" | "enabled"> & Reactive<TPage, TError, TPage, QueryKey>;
type QueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = Rest<TQueryFnData, TError, TData, TQueryData, TQueryKey> & Reactive<TQueryFnData, TError, TQueryData, TQueryKey>;
type UseQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = MaybeRef<EachMaybeRef<Rest<TQueryFnData, TError, TData, TQueryData, TQueryKey>> & Reactive<TQueryFnData, TError, TQueryData, TQueryKey>>;
type UseInfiniteQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> = MaybeRef<EachMaybeRef<InfiniteRest<TQueryFnData, TError, TData, TQueryKey, TPageParam>> & Reactive<TQueryFnData, TError, InfiniteData<TQueryFnData, TPageParam>, TQueryKey>>;
type UndefinedInitialQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = QueryOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>;
type DefinedInitialQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = UndefinedInitialQueryOptions<TQueryFnData, TError, TData, TQueryKey> & WithInitialData<TQueryFnData>;
type Tagged<TOptions, TQueryKey, TData, TError> = Omit<TOptions, "queryKey"> & QueryKeyWithDataTag<Key<TQueryKey>, TData, TError>;
type UndefinedInitialQueryOptionsWithDataTag<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = Tagged<UndefinedInitialQueryOptions<TQueryFnData, TError, TData, TQueryKey>, TQueryKey, TQueryFnData, TError>;
type DefinedInitialQueryOptionsWithDataTag<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = Tagged<DefinedInitialQueryOptions<TQueryFnData, TError, TData, TQueryKey>, TQueryKey, TQueryFnData, TError>;
type UndefinedInitialDataInfiniteOptions<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> = InfiniteRest<TQueryFnData, TError, TData, TQueryKey, TPageParam> & Reactive<TQueryFnData, TError, InfiniteData<TQueryFnData, TPageParam>, TQueryKey>;
type DefinedInitialDataInfiniteOptions<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> = UndefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> & WithInitialData<InfiniteData<TQueryFnData, TPageParam>>;
type UndefinedInitialDataInfiniteOptionsWithDataTag<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> = Tagged<UndefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>, TQueryKey, InfiniteData<TQueryFnData>, TError>;
type DefinedInitialDataInfiniteOptionsWithDataTag<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> = Tagged<DefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>, TQueryKey, InfiniteData<TQueryFnData>, TError>;
type UsePrefetchQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = Omit<QueryExecuteOptions<TQueryFnData, TError, TData, TQueryData, Key<TQueryKey>>, "queryKey"> & {
    queryKey: MaybeRefOrGetter<TQueryKey>;
};
type UsePrefetchInfiniteQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> = DistributiveOmit<InfiniteQueryExecuteOptions<TQueryFnData, TError, TData, Key<TQueryKey>, TPageParam>, "queryKey"> & {
    queryKey: MaybeRefOrGetter<TQueryKey>;
};
type MutationOptions<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown> = MutationObserverOptions<TData, TError, TVariables, TOnMutateResult> & ShallowOption;
type UseMutationOptions<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown> = MaybeRefOrGetter<EachMaybeRef<MutationOptions<TData, TError, TVariables, TOnMutateResult>>>;
declare function queryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: DefinedInitialQueryOptions<TQueryFnData, TError, TData, TQueryKey>): DefinedInitialQueryOptionsWithDataTag<TQueryFnData, TError, TData, TQueryKey>;
declare function queryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: UndefinedInitialQueryOptions<TQueryFnData, TError, TData, TQueryKey>): UndefinedInitialQueryOptionsWithDataTag<TQueryFnData, TError, TData, TQueryKey>;
declare function queryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: () => DefinedInitialQueryOptions<TQueryFnData, TError, TData, TQueryKey>): () => DefinedInitialQueryOptionsWithDataTag<TQueryFnData, TError, TData, TQueryKey>;
declare function queryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: () => UndefinedInitialQueryOptions<TQueryFnData, TError, TData, TQueryKey>): () => UndefinedInitialQueryOptionsWithDataTag<TQueryFnData, TError, TData, TQueryKey>;
declare function infiniteQueryOptions<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown>(options: DefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>): DefinedInitialDataInfiniteOptionsWithDataTag<TQueryFnData, TError, TData, TQueryKey, TPageParam>;
declare function infiniteQueryOptions<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown>(options: UndefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>): UndefinedInitialDataInfiniteOptionsWithDataTag<TQueryFnData, TError, TData, TQueryKey, TPageParam>;
declare function mutationOptions<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown>(options: () => WithRequired<MutationOptions<TData, TError, TVariables, TOnMutateResult>, "mutationKey">): () => WithRequired<MutationOptions<TData, TError, TVariables, TOnMutateResult>, "mutationKey">;
declare function mutationOptions<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown>(options: () => Omit<MutationOptions<TData, TError, TVariables, TOnMutateResult>, "mutationKey">): () => Omit<MutationOptions<TData, TError, TVariables, TOnMutateResult>, "mutationKey">;
declare function mutationOptions<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown>(options: WithRequired<MutationOptions<TData, TError, TVariables, TOnMutateResult>, "mutationKey">): WithRequired<MutationOptions<TData, TError, TVariables, TOnMutateResult>, "mutationKey">;
declare function mutationOptions<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown>(options: Omit<MutationOptions<TData, TError, TVariables, TOnMutateResult>, "mutationKey">): Omit<MutationOptions<TData, TError, TVariables, TOnMutateResult>, "mutationKey">;
type Action = "refetch" | "fetchNextPage" | "fetchPreviousPage" | "mutate" | "mutateAsync" | "reset" | "cancel" | "fetchPage" | "hasPage" | "setDraft" | "save" | "discard";
type FieldRefs<TResult> = {
    [K in keyof TResult]: K extends Action ? TResult[K] : Readonly<Ref<TResult[K]>>;
};
type QueryRefs<TResult> = FieldRefs<TResult> & {
    suspense: () => Promise<TResult>;
    state: Readonly<TResult>;
};
type UseQueryReturnType<TData, TError> = QueryRefs<QueryObserverResult<TData, TError>>;
type UseQueryDefinedReturnType<TData, TError> = QueryRefs<DefinedQueryObserverResult<TData, TError>>;
type UseInfiniteQueryReturnType<TData, TError> = QueryRefs<InfiniteQueryObserverResult<TData, TError>>;
type UseInfiniteQueryDefinedReturnType<TData, TError> = QueryRefs<DefinedInfiniteQueryObserverResult<TData, TError>>;
type UsePaginationReturnType<TData, TError> = QueryRefs<PaginationResult<TData, TError>>;
type MutationResult<TData, TError, TVariables, TOnMutateResult> = DistributiveOmit<MutationObserverResult<TData, TError, TVariables, TOnMutateResult>, "mutate" | "reset">;
type UseMutationReturnType<TData, TError, TVariables, TOnMutateResult, TResult = MutationResult<TData, TError, TVariables, TOnMutateResult>> = FieldRefs<TResult> & Pick<MutationHookResult<TData, TError, TVariables, TOnMutateResult>, "mutate" | "mutateAsync" | "reset">;
declare function useMutation<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown>(options: UseMutationOptions<TData, TError, TVariables, TOnMutateResult>, queryClient?: QueryClient$1): UseMutationReturnType<TData, TError, TVariables, TOnMutateResult>;
type Filters = MaybeRefDeep<Omit<MutationFilters, "status">>;
type UseIsMutatingFilters = Filters | (() => Filters);
declare function useIsMutating(filters?: UseIsMutatingFilters, queryClient?: QueryClient$1): Readonly<Ref<number>>;
interface MutationStateOptions<TResult = MutationState, TMutation extends Mutation<any, any, any, any> = MutationTypeFromResult<TResult>> {
    filters?: MaybeRefDeep<MutationFilters>;
    select?: (mutation: TMutation) => TResult;
}
declare function useMutationState<TData, TVariables, TOnMutateResult, TError = DefaultError, TResult = MutationState<TData, TError, TVariables, TOnMutateResult>>(options: TypedMutationStateOptions<TData, TVariables, TOnMutateResult, TError, TResult> | (() => TypedMutationStateOptions<TData, TVariables, TOnMutateResult, TError, TResult>), queryClient?: QueryClient$1): Readonly<Ref<TResult[]>>;
declare function useMutationState<TResult = MutationState, TMutation extends Mutation<any, any, any, any> = MutationTypeFromResult<TResult>>(options?: MutationStateOptions<TResult, TMutation> | (() => MutationStateOptions<TResult, TMutation>), queryClient?: QueryClient$1): Readonly<Ref<TResult[]>>;
declare class QueryCache extends QueryCache$1 {
    constructor(config?: QueryCache$1["config"]);
}
declare class MutationCache extends MutationCache$1 {
    constructor(config?: MutationCache$1["config"]);
}
type WithRefs<TName extends keyof QueryClient$1> = QueryClient$1[TName] & (QueryClient$1[TName] extends (...args: infer TArgs) => infer TResult ? (...args: {
    [I in keyof TArgs]: MaybeRefDeep<TArgs[I]>;
}) => TResult : never);
type FilterMethod = `${"invalidate" | "refetch" | "reset" | "cancel" | "remove"}Queries` | "isFetching" | "isMutating" | "cancelMutations";
interface KeyRefMethods {
    getQueryData<TData = unknown, TKey extends QueryKey = QueryKey>(queryKey: Readonly<Ref<TKey>>): InferDataFromTag<TData, TKey> | undefined;
    setQueryData<TData = unknown, TKey extends QueryKey = QueryKey>(queryKey: Readonly<Ref<TKey>>, ...rest: Parameters<typeof QueryClient$1.prototype.setQueryData<TData, TKey>> extends [
        unknown,
        ...infer TRest
    ] ? TRest : never): InferDataFromTag<TData, TKey> | undefined;
}
declare const RefAwareClient: new (config?: QueryClientConfig) => QueryClient$1 & {
    [TName in FilterMethod]: WithRefs<TName>;
} & KeyRefMethods;
declare class QueryClient extends RefAwareClient {
    isRestoring?: Ref<boolean>;
    constructor(config?: QueryClientConfig);
}
type Input<TOptions> = MaybeRefOrGetter<EachMaybeRef<TOptions>>;
type UseAutoSyncOptions<TData, TError = DefaultError, TResult = unknown, TQueryKey extends QueryKey = QueryKey> = Omit<AutoSyncOptions<TData, TError, TResult>, "queryOptions"> & {
    queryOptions: Omit<QueryOptions<TData, TError, TData, TData, TQueryKey>, "select">;
};
type DraftRefs<TResult extends {
    draft: unknown;
}> = FieldRefs<Omit<TResult, "draft">> & {
    draft: Ref<TResult["draft"]>;
};
declare function useAutoSync<TData, TError = DefaultError, TResult = unknown, TQueryKey extends QueryKey = QueryKey>(options: Input<UseAutoSyncOptions<TData, TError, TResult, TQueryKey>>, queryClient?: QueryClient$1): DraftRefs<AutoSyncResult<TData, TError, TResult>>;
declare function useAutoSave<TData, TError = DefaultError, TResult = unknown>(options: Input<AutoSaveOptions<TData, TError, TResult>>, queryClient?: QueryClient$1): DraftRefs<AutoSaveResult<TData, TError, TResult>>;
declare function useRemoteState<TData extends object>(options: Input<RemoteStateOptions<TData>>, queryClient?: QueryClient$1): [
    FieldRefs<RemoteState<TData>>,
    SetRemoteState<TData>
];
declare const VUE_QUERY_CLIENT = "VUE_QUERY_CLIENT";
interface CommonOptions {
    queryClientKey?: string;
    clientPersister?: (client: QueryClient) => [
        stop: () => void,
        restored: Promise<void>
    ];
    clientPersisterOnSuccess?: (client: QueryClient) => void;
    enableDevtoolsV6Plugin?: boolean;
}
type VueQueryPluginOptions = (CommonOptions & {
    queryClientConfig?: QueryClientConfig;
}) | (CommonOptions & {
    queryClient?: QueryClient$1;
});
declare const VueQueryPlugin: {
    install(app: App, options?: VueQueryPluginOptions): void;
};
declare function useQueryClient(id?: string): QueryClient;
type OrGetter<T> = T | (() => T);
declare function useQuery<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: MaybeRefOrGetter<DefinedInitialQueryOptions<TQueryFnData, TError, TData, TQueryKey>>, queryClient?: QueryClient$1): UseQueryDefinedReturnType<TData, TError>;
declare function useQuery<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: OrGetter<UseQueryOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>>, queryClient?: QueryClient$1): UseQueryReturnType<TData, TError>;
declare function useInfiniteQuery<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown>(options: MaybeRefOrGetter<DefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>>, queryClient?: QueryClient$1): UseInfiniteQueryDefinedReturnType<TData, TError>;
declare function useInfiniteQuery<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown>(options: OrGetter<UseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>>, queryClient?: QueryClient$1): UseInfiniteQueryReturnType<TData, TError>;
declare function usePagination<TPage, TError = DefaultError, TData = TPage, TPageParam = number>(options: MaybeRefOrGetter<UsePaginationOptions<TPage, TError, TData, TPageParam>>, queryClient?: QueryClient$1): UsePaginationReturnType<TData, TError>;
type Unref<T> = T extends Ref<infer TValue> ? TValue : T;
type ListEntry<T> = MaybeRef<EachMaybeRef<Omit<QueryListEntry<Unref<T>>, "queryKey">> & {
    queryKey: MaybeRefOrGetter<QueryKey>;
}>;
type UseQueriesOptions<T extends any[]> = [
    T
] extends [
    never
] ? T : {
    [I in keyof T]: ListEntry<T[I]>;
};
type UseQueriesResults<T extends any[]> = QueriesResults<{
    [I in keyof T]: Unref<T[I]>;
}>;
declare function useQueries<T extends any[], TCombinedResult = UseQueriesResults<T>>(options: ShallowOption & {
    queries: MaybeRefOrGetter<readonly [
        ...UseQueriesOptions<T>
    ]>;
    combine?: (results: UseQueriesResults<T>) => TCombinedResult;
}, queryClient?: QueryClient$1): Readonly<Ref<TCombinedResult>>;
type UseIsFetchingFilters = OrGetter<MaybeRefDeep<Omit<QueryFilters, "fetchStatus">>>;
declare function useIsFetching(filters?: UseIsFetchingFilters, queryClient?: QueryClient$1): Readonly<Ref<number>>;
declare function usePrefetchQuery<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: MaybeRefOrGetter<UsePrefetchQueryOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>>, queryClient?: QueryClient$1): void;
declare function usePrefetchInfiniteQuery<TQueryFnData = unknown, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown>(options: MaybeRefOrGetter<UsePrefetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>>, queryClient?: QueryClient$1): void;
export { type DefinedInitialDataInfiniteOptions, type DefinedInitialDataInfiniteOptionsWithDataTag, type DefinedInitialQueryOptions, type DefinedInitialQueryOptionsWithDataTag, type DraftRefs, type FieldRefs, MutationCache, type MutationOptions, type MutationResult, type MutationStateOptions, QueryCache, QueryClient, type QueryOptions, type UndefinedInitialDataInfiniteOptions, type UndefinedInitialDataInfiniteOptionsWithDataTag, type UndefinedInitialQueryOptions, type UndefinedInitialQueryOptionsWithDataTag, type UseAutoSyncOptions, type UseInfiniteQueryDefinedReturnType, type UseInfiniteQueryOptions, type UseInfiniteQueryReturnType, type UseIsFetchingFilters, type UseIsMutatingFilters, type UseMutationOptions, type UseMutationReturnType, type UsePaginationOptions, type UsePaginationReturnType, type UsePrefetchInfiniteQueryOptions, type UsePrefetchQueryOptions, type UseQueriesOptions, type UseQueriesResults, type UseQueryDefinedReturnType, type UseQueryOptions, type UseQueryReturnType, VUE_QUERY_CLIENT, type VueQueryEnabledOption, VueQueryPlugin, type VueQueryPluginOptions, infiniteQueryOptions, mutationOptions, queryOptions, useAutoSave, useAutoSync, useInfiniteQuery, useIsFetching, useIsMutating, useMutation, useMutationState, usePagination, usePrefetchInfiniteQuery, usePrefetchQuery, useQueries, useQuery, useQueryClient, useRemoteState };
