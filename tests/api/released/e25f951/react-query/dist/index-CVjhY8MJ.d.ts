import * as core from "@freshet/query-core";
import { DefaultError, AutoSaveOptions, QueryClient, AutoSaveResult, QueryKey, AutoSyncOptions, AutoSyncResult, RemoteStateOptions, RemoteState, SetRemoteState, DehydratedState, OmitKeyof, HydrateOptions, MutationObserverOptions, MutationHookResult, MutationFilters, MutationState, TypedMutationStateOptions, Mutation, MutationTypeFromResult, MutationStateOptions, QueryExecuteOptions, QueryFunction, QueryObserverOptions, WithInitialData, MaybeInitialData, QueryOptionsHelper, InfiniteData, InfiniteQueryObserverOptions, InfiniteQueryExecuteOptions, InfiniteQueryOptionsHelper, DefinedInfiniteQueryObserverResult, InfiniteQueryObserverResult, DefinedQueryObserverResult, QueryObserverResult, DistributiveOmit, QueryFilters, PaginationOptions, PaginationResult, QueryListTypes, QueriesResults, QueriesOptions, QueriesObserver } from "@freshet/query-core";
import { BoundaryStates } from "@freshet/query-core/internal";
import { ReactNode, ReactElement, Provider } from "react";
import "./QueryErrorResetBoundary-D8neCp61.js";
declare function useAutoSync<TData, TError = DefaultError, TResult = unknown, TQueryKey extends QueryKey = QueryKey>(options: AutoSyncOptions<TData, TError, TResult, TQueryKey>, queryClient?: QueryClient): AutoSyncResult<TData, TError, TResult>;
declare function useAutoSave<TData, TError = DefaultError, TResult = unknown>(options: AutoSaveOptions<TData, TError, TResult>, queryClient?: QueryClient): AutoSaveResult<TData, TError, TResult>;
declare function useRemoteState<TData extends object>(options: RemoteStateOptions<TData>, queryClient?: QueryClient): [
    RemoteState<TData>,
    SetRemoteState<TData>
];
interface HydrationBoundaryProps {
    state: DehydratedState | null | undefined;
    options?: {
        defaultOptions?: OmitKeyof<NonNullable<HydrateOptions["defaultOptions"]>, "mutations">;
    };
    children?: ReactNode;
    queryClient?: QueryClient;
}
declare function HydrationBoundary(props: HydrationBoundaryProps): ReactElement;
declare function useHydration({ state, options, children, queryClient, }: HydrationBoundaryProps): BoundaryStates | undefined;
declare const IsRestoringProvider: Provider<boolean>;
declare function useIsRestoring(): boolean;
type UseMutationOptions<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown> = MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>;
type AnyUseMutationOptions = UseMutationOptions<any, any, any, any>;
declare function useMutation<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown>(options: UseMutationOptions<TData, TError, TVariables, TOnMutateResult>, queryClient?: QueryClient): MutationHookResult<TData, TError, TVariables, TOnMutateResult>;
declare function useMutationState<TData, TVariables, TOnMutateResult, TError = DefaultError, TResult = MutationState<TData, TError, TVariables, TOnMutateResult>>(options: TypedMutationStateOptions<TData, TVariables, TOnMutateResult, TError, TResult>, queryClient?: QueryClient): TResult[];
declare function useMutationState<TResult = MutationState, TMutation extends Mutation<any, any, any, any> = MutationTypeFromResult<TResult>>(options?: MutationStateOptions<TResult, TMutation>, queryClient?: QueryClient): TResult[];
declare function useIsMutating(filters?: MutationFilters, queryClient?: QueryClient): number;
interface Subscription {
    subscribed?: boolean;
}
interface UseBaseQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> extends QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>, Subscription {
}
interface UseQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> extends OmitKeyof<UseBaseQueryOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>, "suspense"> {
}
interface UseSuspenseQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> extends OmitKeyof<UnusedSkipTokenOptions<TQueryFnData, TError, TData, TQueryKey>, "enabled" | "throwOnError" | "placeholderData"> {
}
interface UsePrefetchQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> extends QueryExecuteOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey> {
    queryFn?: QueryFunction<TQueryFnData, TQueryKey>;
}
type AnyUseBaseQueryOptions = UseBaseQueryOptions<any, any, any, any, any>;
type AnyUseQueryOptions = UseQueryOptions<any, any, any, any>;
type AnyUseSuspenseQueryOptions = UseSuspenseQueryOptions<any, any, any, any>;
interface UnusedSkipTokenOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> extends UseQueryOptions<TQueryFnData, TError, TData, TQueryKey> {
    queryFn?: QueryFunction<TQueryFnData, TQueryKey>;
}
type UndefinedInitialDataOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = UseQueryOptions<TQueryFnData, TError, TData, TQueryKey> & MaybeInitialData<TQueryFnData>;
type DefinedInitialDataOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = UnusedSkipTokenOptions<TQueryFnData, TError, TData, TQueryKey> & WithInitialData<TQueryFnData>;
declare const queryOptions: QueryOptionsHelper<Subscription>;
interface UseInfiniteQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> extends OmitKeyof<InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>, "suspense">, Subscription {
}
interface UseSuspenseInfiniteQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> extends OmitKeyof<UnusedSkipTokenInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>, "enabled" | "throwOnError" | "placeholderData"> {
}
type UsePrefetchInfiniteQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> = InfiniteQueryExecuteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> & {
    queryFn?: QueryFunction<TQueryFnData, TQueryKey, TPageParam>;
};
type AnyUseInfiniteQueryOptions = UseInfiniteQueryOptions<any, any, any, any, any>;
type AnyUseSuspenseInfiniteQueryOptions = UseSuspenseInfiniteQueryOptions<any, any, any, any, any>;
interface UnusedSkipTokenInfiniteOptions<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> extends UseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> {
    queryFn?: QueryFunction<TQueryFnData, TQueryKey, TPageParam>;
}
type UndefinedInitialDataInfiniteOptions<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> = UseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> & MaybeInitialData<InfiniteData<TQueryFnData, TPageParam>>;
type DefinedInitialDataInfiniteOptions<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> = UseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> & WithInitialData<InfiniteData<TQueryFnData, TPageParam>>;
declare const infiniteQueryOptions: InfiniteQueryOptionsHelper<Subscription>;
type UseBaseQueryResult<TData = unknown, TError = DefaultError> = QueryObserverResult<TData, TError>;
type UseQueryResult<TData = unknown, TError = DefaultError> = QueryObserverResult<TData, TError>;
type DefinedUseQueryResult<TData = unknown, TError = DefaultError> = DefinedQueryObserverResult<TData, TError>;
type UseSuspenseQueryResult<TData = unknown, TError = DefaultError> = DistributiveOmit<DefinedQueryObserverResult<TData, TError>, "isPlaceholderData">;
type UseInfiniteQueryResult<TData = unknown, TError = DefaultError> = InfiniteQueryObserverResult<TData, TError>;
type DefinedUseInfiniteQueryResult<TData = unknown, TError = DefaultError> = DefinedInfiniteQueryObserverResult<TData, TError>;
type UseSuspenseInfiniteQueryResult<TData = unknown, TError = DefaultError> = DistributiveOmit<DefinedInfiniteQueryObserverResult<TData, TError>, "isPlaceholderData">;
declare function useInfiniteQuery<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown>(options: DefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>, queryClient?: QueryClient): DefinedUseInfiniteQueryResult<TData, TError>;
declare function useInfiniteQuery<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown>(options: UndefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>, queryClient?: QueryClient): UseInfiniteQueryResult<TData, TError>;
declare function useInfiniteQuery<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown>(options: UseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>, queryClient?: QueryClient): UseInfiniteQueryResult<TData, TError>;
declare function useSuspenseInfiniteQuery<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown>(options: UseSuspenseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>, queryClient?: QueryClient): UseSuspenseInfiniteQueryResult<TData, TError>;
declare function useIsFetching(filters?: QueryFilters, queryClient?: QueryClient): number;
declare function usePagination<TPage, TError = DefaultError, TData = TPage, TPageParam = number>(options: PaginationOptions<TPage, TError, TData, TPageParam>, queryClient?: QueryClient): PaginationResult<TData, TError>;
declare function usePrefetchQuery<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: UsePrefetchQueryOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>, queryClient?: QueryClient): void;
declare function usePrefetchInfiniteQuery<TQueryFnData = unknown, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown>(options: UsePrefetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>, queryClient?: QueryClient): void;
type Entry<T> = T extends unknown ? UseSuspenseQueryOptions<QueryListTypes<T>["queryFnData"], QueryListTypes<T>["error"], QueryListTypes<T>["data"], QueryListTypes<T>["key"]> : never;
type Result<T> = T extends unknown ? UseSuspenseQueryResult<QueryListTypes<T>["data"], QueryListTypes<T>["error"]> : never;
type SuspenseQueriesOptions<T extends any[]> = [
    T
] extends [
    never
] ? T : {
    [I in keyof T]: Entry<T[I]>;
};
type SuspenseQueriesResults<T extends any[]> = {
    [I in keyof T]: Result<T[I]>;
};
declare function useQueries<T extends any[], TCombinedResult = QueriesResults<T>>(options: {
    queries: readonly [
        ...QueriesOptions<T>
    ];
    combine?: (results: QueriesResults<T>) => TCombinedResult;
    subscribed?: boolean;
}, queryClient?: QueryClient): TCombinedResult;
declare function useSuspenseQueries<T extends any[], TCombinedResult = SuspenseQueriesResults<T>>(options: {
    queries: readonly [
        ...SuspenseQueriesOptions<T>
    ];
    combine?: (results: SuspenseQueriesResults<T>) => TCombinedResult;
}, queryClient?: QueryClient): TCombinedResult;
declare function useQueryList<TCombinedResult>(given: readonly object[], { combine, subscribed, }: {
    combine?: (results: any) => TCombinedResult;
    subscribed?: boolean;
}, queryClient: QueryClient | undefined, Observer?: {
    new (client: QueryClient, queries: readonly core.QueryObserverOptions<any, any, any, any, any, never>[], options?: core.QueriesObserverOptions<TCombinedResult> | undefined): QueriesObserver<TCombinedResult>;
}): TCombinedResult;
declare function useQuery<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: DefinedInitialDataOptions<TQueryFnData, TError, TData, TQueryKey>, queryClient?: QueryClient): DefinedUseQueryResult<NoInfer<TData>, TError>;
declare function useQuery<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: UndefinedInitialDataOptions<TQueryFnData, TError, TData, TQueryKey>, queryClient?: QueryClient): UseQueryResult<NoInfer<TData>, TError>;
declare function useQuery<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: UseQueryOptions<TQueryFnData, TError, TData, TQueryKey>, queryClient?: QueryClient): UseQueryResult<NoInfer<TData>, TError>;
declare function useSuspenseQuery<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: UseSuspenseQueryOptions<TQueryFnData, TError, TData, TQueryKey>, queryClient?: QueryClient): UseSuspenseQueryResult<TData, TError>;
export { queryOptions as $, type AnyUseBaseQueryOptions as A, type DefinedUseQueryResult as B, type HydrationBoundaryProps as C, type DefinedInitialDataInfiniteOptions as D, type SuspenseQueriesOptions as E, type SuspenseQueriesResults as F, type UndefinedInitialDataOptions as G, HydrationBoundary as H, IsRestoringProvider as I, type UnusedSkipTokenInfiniteOptions as J, type UnusedSkipTokenOptions as K, type UseBaseQueryOptions as L, type UseBaseQueryResult as M, type UseInfiniteQueryOptions as N, type UseInfiniteQueryResult as O, type UseMutationOptions as P, type UsePrefetchInfiniteQueryOptions as Q, type UsePrefetchQueryOptions as R, type Subscription as S, type UseQueryOptions as T, type UndefinedInitialDataInfiniteOptions as U, type UseQueryResult as V, type UseSuspenseInfiniteQueryOptions as W, type UseSuspenseInfiniteQueryResult as X, type UseSuspenseQueryOptions as Y, type UseSuspenseQueryResult as Z, infiniteQueryOptions as _, useAutoSync as a, useHydration as b, useInfiniteQuery as c, useIsFetching as d, useIsMutating as e, useIsRestoring as f, useMutation as g, useMutationState as h, usePagination as i, usePrefetchInfiniteQuery as j, usePrefetchQuery as k, useQueries as l, useQuery as m, useQueryList as n, useRemoteState as o, useSuspenseInfiniteQuery as p, useSuspenseQueries as q, useSuspenseQuery as r, type AnyUseInfiniteQueryOptions as s, type AnyUseMutationOptions as t, useAutoSave as u, type AnyUseQueryOptions as v, type AnyUseSuspenseInfiniteQueryOptions as w, type AnyUseSuspenseQueryOptions as x, type DefinedInitialDataOptions as y, type DefinedUseInfiniteQueryResult as z };
