interface Register {
}
type Registered<TName extends string, TBound, TFallback = TBound> = Register extends Record<TName, infer TValue extends TBound> ? TValue : TFallback;
type DefaultError = Registered<"defaultError", unknown, Error>;
type QueryKey = Registered<"queryKey", readonly unknown[]>;
type MutationKey = Registered<"mutationKey", readonly unknown[]>;
declare const dataTagSymbol: unique symbol;
type dataTagSymbol = typeof dataTagSymbol;
declare const dataTagErrorSymbol: unique symbol;
type dataTagErrorSymbol = typeof dataTagErrorSymbol;
declare const unsetMarker: unique symbol;
type UnsetMarker = typeof unsetMarker;
type Tag<TValue, TError> = {
    [dataTagSymbol]: TValue;
    [dataTagErrorSymbol]: TError;
};
type AnyDataTag = Tag<any, any>;
type DataTag<TType, TValue, TError = UnsetMarker> = TType extends AnyDataTag ? TType : TType & Tag<TValue, TError>;
interface QueryKeyWithDataTag<TQueryKey extends QueryKey = QueryKey, TQueryFnData = unknown, TError = DefaultError> {
    queryKey: DataTag<TQueryKey, TQueryFnData, TError>;
}
type InferDataFromTag<TQueryFnData, TTaggedQueryKey extends QueryKey> = TTaggedQueryKey extends Tag<infer TValue, unknown> ? TValue : TQueryFnData;
type InferErrorFromTag<TError, TTaggedQueryKey extends QueryKey> = TTaggedQueryKey extends Tag<unknown, infer TTagged> ? TTagged extends UnsetMarker ? TError : TTagged : TError;
type KeyPrefix<TKey extends readonly unknown[]> = TKey | (TKey extends readonly [
    ...infer TStart,
    unknown
] ? KeyPrefix<readonly [
    ...TStart
]> : never);
type KeyPattern<TKey extends readonly unknown[]> = readonly unknown[] extends TKey ? never : KeyPrefix<{
    readonly [I in keyof TKey]: TKey[I] extends string ? TKey[I] | RegExp : TKey[I];
}>;
declare abstract class Deadline {
    constructor(deadlines: DeadlineQueue);
}
declare class DeadlineQueue {
    #private;
    start(deadline: Deadline, delay: number): void;
    stop(deadline: Deadline): void;
    isDueWithin(deadline: Deadline, delay: number): boolean;
    hold<T>(changes: () => T): T;
    wake(): void;
}
type NetworkMode = "online" | "always" | "offlineFirst";
interface RetryOptions<TError> {
    retry?: boolean | number | ((failureCount: number, error: TError) => boolean);
    retryDelay?: number | ((failureCount: number, error: TError) => number);
    networkMode?: NetworkMode;
    _retryRules?: (given: RetryOptions<any>) => RetryOptions<any>;
}
type RetryAction<TError> = {
    type: "failed";
    failureCount: number;
    error: TError;
} | {
    type: "pause";
} | {
    type: "continue";
};
declare function allowsRetry<TError>(retry: NonNullable<RetryOptions<TError>["retry"]>, failureCount: number, error: TError): boolean;
declare function delayOf<TError>(retryDelay: NonNullable<RetryOptions<TError>["retryDelay"]>, failureCount: number, error: TError): number;
interface SharingOptions {
    structuralSharing?: boolean | ((oldData: unknown | undefined, newData: unknown) => unknown);
}
declare const skipToken: unique symbol;
type SkipToken = typeof skipToken;
type QueryMeta = Registered<"queryMeta", Record<string, unknown>>;
type FetchDirection = "forward" | "backward";
interface BaseContext<TQueryKey> {
    client: QueryClient;
    queryKey: TQueryKey;
    signal: AbortSignal;
    meta: QueryMeta | undefined;
}
type QueryFunctionContext<TQueryKey extends QueryKey = QueryKey, TPageParam = never> = BaseContext<TQueryKey> & ([
    TPageParam
] extends [
    never
] ? {
    pageParam?: unknown;
    direction?: unknown;
} : {
    pageParam: TPageParam;
    direction: FetchDirection;
});
type QueryFunction<T = unknown, TQueryKey extends QueryKey = QueryKey, TPageParam = never> = (context: QueryFunctionContext<TQueryKey, TPageParam>) => T | Promise<T>;
type QueryPersister<T = unknown, TQueryKey extends QueryKey = QueryKey, TPageParam = never> = (queryFn: QueryFunction<T, TQueryKey, TPageParam>, context: QueryFunctionContext<TQueryKey>, query: Query) => T | Promise<T>;
type StaleTime = number | "static";
type StaleTimeFunction<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = StaleTime | ((query: Query<TQueryFnData, TError, TData, TQueryKey>) => StaleTime);
type CacheMode = "permanent" | "session" | "volatile";
type InitialDataFunction<T> = () => T | undefined;
type QueryKeyHashFunction<TQueryKey extends QueryKey> = (queryKey: TQueryKey) => string;
interface QueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey, TPageParam = never> extends RetryOptions<TError>, SharingOptions {
    queryKey?: TQueryKey;
    queryFn?: QueryFunction<TQueryFnData, TQueryKey, TPageParam> | SkipToken;
    gcTime?: number;
    initialData?: TData | InitialDataFunction<TData>;
    initialDataUpdatedAt?: number | (() => number | undefined);
    maxPages?: number;
    cacheMode?: CacheMode;
    meta?: QueryMeta;
    persister?: QueryPersister<NoInfer<TQueryFnData>, NoInfer<TQueryKey>, NoInfer<TPageParam>>;
    queryKeyHashFn?: QueryKeyHashFunction<TQueryKey>;
    queryHash?: string;
    _defaulted?: boolean;
    _type?: "infinite";
}
interface SetDataOptions {
    updatedAt?: number;
}
type Updater<TInput, TOutput> = TOutput | ((input: TInput) => TOutput);
interface ResultOptions {
    throwOnError?: boolean;
}
interface RefetchOptions extends ResultOptions {
    cancelRefetch?: boolean;
}
interface InfiniteData<TData, TPageParam = unknown> {
    pages: TData[];
    pageParams: TPageParam[];
}
type GetNextPageParamFunction<TPageParam, TQueryFnData = unknown> = (lastPage: TQueryFnData, allPages: TQueryFnData[], lastPageParam: TPageParam, allPageParams: TPageParam[]) => TPageParam | undefined | null;
type GetPreviousPageParamFunction<TPageParam, TQueryFnData = unknown> = (firstPage: TQueryFnData, allPages: TQueryFnData[], firstPageParam: TPageParam, allPageParams: TPageParam[]) => TPageParam | undefined | null;
interface InitialPageParam<TPageParam = unknown> {
    initialPageParam: TPageParam;
}
interface InfiniteQueryPageParamsOptions<TQueryFnData = unknown, TPageParam = unknown> extends InitialPageParam<TPageParam> {
    getNextPageParam: GetNextPageParamFunction<TPageParam, TQueryFnData>;
    getPreviousPageParam?: GetPreviousPageParamFunction<TPageParam, TQueryFnData>;
}
type OmitKeyof<TObject, TKey extends (TStrictly extends "safely" ? keyof TObject | (PropertyKey & {}) : keyof TObject), TStrictly extends "strictly" | "safely" = "strictly"> = Omit<TObject, TKey>;
type DistributiveOmit<TObject, TKey extends keyof TObject> = TObject extends unknown ? Omit<TObject, TKey> : never;
type Override<TTargetA, TTargetB> = {
    [K in keyof TTargetA]: K extends keyof TTargetB ? TTargetB[K] : TTargetA[K];
};
type WithRequired<TTarget, TKey extends keyof TTarget> = TTarget & Record<TKey, NonNullable<unknown>>;
type NonUndefinedGuard<T> = Exclude<T, undefined>;
type QueryStatus = "pending" | "error" | "success";
type FetchStatus = "fetching" | "paused" | "idle";
interface FetchMeta {
    fetchMore?: {
        direction: FetchDirection;
    };
}
interface QueryState<TData = unknown, TError = DefaultError> {
    data: TData | undefined;
    dataUpdateCount: number;
    dataUpdatedAt: number;
    error: TError | null;
    errorUpdateCount: number;
    errorUpdatedAt: number;
    fetchFailureCount: number;
    fetchFailureReason: TError | null;
    fetchMeta: FetchMeta | null;
    isInvalidated: boolean;
    status: QueryStatus;
    fetchStatus: FetchStatus;
}
type QueryAction<TData, TError> = RetryAction<TError> | {
    type: "fetch";
    meta?: FetchMeta;
} | {
    type: "success";
    data: TData | undefined;
    dataUpdatedAt?: number;
    manual?: boolean;
} | {
    type: "error";
    error: TError;
} | {
    type: "invalidate";
} | {
    type: "setState";
    state: Partial<QueryState<TData, TError>>;
};
interface AnyPhase<TData, TError> {
    data: TData | undefined;
    error: TError | null;
    status: QueryStatus;
    isError: boolean;
    isPending: boolean;
    isLoading: boolean;
    isLoadingError: boolean;
    isRefetchError: boolean;
    isSuccess: boolean;
    isPlaceholderData: boolean;
}
type Flag = Exclude<keyof AnyPhase<never, never>, "data" | "error" | "status">;
type Phase$1<TStatus, TData, TError, TSet extends Flag, TOpen extends Flag = never> = {
    data: TData;
    error: TError;
    status: TStatus;
} & {
    [F in Flag]: F extends TSet ? true : F extends TOpen ? boolean : false;
};
type PendingPhase = Phase$1<"pending", undefined, null, "isPending", "isLoading">;
type LoadingPhase = Phase$1<"pending", undefined, null, "isPending" | "isLoading">;
type LoadingErrorPhase<TError> = Phase$1<"error", undefined, TError, "isError" | "isLoadingError">;
type RefetchErrorPhase<TData, TError> = Phase$1<"error", TData, TError, "isError" | "isRefetchError">;
type SuccessPhase<TData> = Phase$1<"success", TData, null, "isSuccess">;
type PlaceholderPhase<TData> = Phase$1<"success", TData, null, "isSuccess" | "isPlaceholderData">;
interface QueryResultFields<TData, TError> {
    fetchStatus: FetchStatus;
    dataUpdatedAt: number;
    errorUpdatedAt: number;
    failureCount: number;
    failureReason: TError | null;
    errorUpdateCount: number;
    isFetched: boolean;
    isFetchedAfterMount: boolean;
    isFetching: boolean;
    isRefetching: boolean;
    isInitialLoading: boolean;
    isPaused: boolean;
    isStale: boolean;
    isEnabled: boolean;
    refetch: (options?: RefetchOptions) => Promise<QueryObserverResult<TData, TError>>;
}
interface QueryObserverBaseResult<TData = unknown, TError = DefaultError> extends QueryResultFields<TData, TError>, AnyPhase<TData, TError> {
}
interface QueryObserverPendingResult<TData = unknown, TError = DefaultError> extends QueryResultFields<TData, TError>, PendingPhase {
}
interface QueryObserverLoadingResult<TData = unknown, TError = DefaultError> extends QueryResultFields<TData, TError>, LoadingPhase {
}
interface QueryObserverLoadingErrorResult<TData = unknown, TError = DefaultError> extends QueryResultFields<TData, TError>, LoadingErrorPhase<TError> {
}
interface QueryObserverRefetchErrorResult<TData = unknown, TError = DefaultError> extends QueryResultFields<TData, TError>, RefetchErrorPhase<TData, TError> {
}
interface QueryObserverSuccessResult<TData = unknown, TError = DefaultError> extends QueryResultFields<TData, TError>, SuccessPhase<TData> {
}
interface QueryObserverPlaceholderResult<TData = unknown, TError = DefaultError> extends QueryResultFields<TData, TError>, PlaceholderPhase<TData> {
}
type DefinedQueryObserverResult<TData = unknown, TError = DefaultError> = QueryObserverRefetchErrorResult<TData, TError> | QueryObserverSuccessResult<TData, TError>;
type QueryObserverResult<TData = unknown, TError = DefaultError> = DefinedQueryObserverResult<TData, TError> | QueryObserverLoadingErrorResult<TData, TError> | QueryObserverLoadingResult<TData, TError> | QueryObserverPendingResult<TData, TError> | QueryObserverPlaceholderResult<TData, TError>;
type FetchNextPageOptions = RefetchOptions;
type FetchPreviousPageOptions = RefetchOptions;
interface PagedResultFields<TData, TError> extends QueryResultFields<TData, TError> {
    fetchNextPage: (options?: FetchNextPageOptions) => Promise<InfiniteQueryObserverResult<TData, TError>>;
    fetchPreviousPage: (options?: FetchPreviousPageOptions) => Promise<InfiniteQueryObserverResult<TData, TError>>;
    hasNextPage: boolean;
    hasPreviousPage: boolean;
    isFetchingNextPage: boolean;
    isFetchingPreviousPage: boolean;
}
interface PageErrors<TPossible extends boolean> {
    isFetchNextPageError: TPossible;
    isFetchPreviousPageError: TPossible;
}
interface InfiniteQueryObserverBaseResult<TData = unknown, TError = DefaultError> extends PagedResultFields<TData, TError>, AnyPhase<TData, TError>, PageErrors<boolean> {
}
interface InfiniteQueryObserverPendingResult<TData = unknown, TError = DefaultError> extends PagedResultFields<TData, TError>, PendingPhase, PageErrors<false> {
}
interface InfiniteQueryObserverLoadingResult<TData = unknown, TError = DefaultError> extends PagedResultFields<TData, TError>, LoadingPhase, PageErrors<false> {
}
interface InfiniteQueryObserverLoadingErrorResult<TData = unknown, TError = DefaultError> extends PagedResultFields<TData, TError>, LoadingErrorPhase<TError>, PageErrors<false> {
}
interface InfiniteQueryObserverRefetchErrorResult<TData = unknown, TError = DefaultError> extends PagedResultFields<TData, TError>, RefetchErrorPhase<TData, TError>, PageErrors<boolean> {
}
interface InfiniteQueryObserverSuccessResult<TData = unknown, TError = DefaultError> extends PagedResultFields<TData, TError>, SuccessPhase<TData>, PageErrors<false> {
}
interface InfiniteQueryObserverPlaceholderResult<TData = unknown, TError = DefaultError> extends PagedResultFields<TData, TError>, PlaceholderPhase<TData>, PageErrors<false> {
}
type DefinedInfiniteQueryObserverResult<TData = unknown, TError = DefaultError> = InfiniteQueryObserverRefetchErrorResult<TData, TError> | InfiniteQueryObserverSuccessResult<TData, TError>;
type InfiniteQueryObserverResult<TData = unknown, TError = DefaultError> = DefinedInfiniteQueryObserverResult<TData, TError> | InfiniteQueryObserverLoadingErrorResult<TData, TError> | InfiniteQueryObserverLoadingResult<TData, TError> | InfiniteQueryObserverPendingResult<TData, TError> | InfiniteQueryObserverPlaceholderResult<TData, TError>;
type PerQuery<TValue, TQueryFnData, TError, TData, TQueryKey extends QueryKey> = TValue | ((query: Query<TQueryFnData, TError, TData, TQueryKey>) => TValue);
type QueryBooleanOption<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = PerQuery<boolean, TQueryFnData, TError, TData, TQueryKey>;
type ThrowOnError<TQueryFnData, TError, TQueryData, TQueryKey extends QueryKey> = boolean | ((error: TError, query: Query<TQueryFnData, TError, TQueryData, TQueryKey>) => boolean);
type PlaceholderDataFunction<TQueryFnData = unknown, TError = DefaultError, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = (previousData: TQueryData | undefined, previousQuery: Query<TQueryFnData, TError, TQueryData, TQueryKey> | undefined) => TQueryData | undefined;
type QueriesPlaceholderDataFunction<TQueryData> = (previousData: undefined, previousQuery: undefined) => TQueryData | undefined;
type WatchedFields = Array<keyof InfiniteQueryObserverResult> | "all" | undefined;
type NotifyOnChangeProps = WatchedFields | (() => WatchedFields);
type NotCallable<T> = T extends Function ? never : T;
interface QueryObserverOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey, TPageParam = never> extends WithRequired<QueryOptions<TQueryFnData, TError, TQueryData, TQueryKey, TPageParam>, "queryKey"> {
    enabled?: QueryBooleanOption<TQueryFnData, TError, TQueryData, TQueryKey>;
    staleTime?: StaleTimeFunction<TQueryFnData, TError, TQueryData, TQueryKey>;
    refetchInterval?: PerQuery<number | false | undefined, TQueryFnData, TError, TQueryData, TQueryKey>;
    refetchIntervalInBackground?: boolean;
    refetchOnWindowFocus?: PerQuery<boolean | "always", TQueryFnData, TError, TQueryData, TQueryKey>;
    refetchOnReconnect?: PerQuery<boolean | "always", TQueryFnData, TError, TQueryData, TQueryKey>;
    refetchOnMount?: PerQuery<boolean | "always", TQueryFnData, TError, TQueryData, TQueryKey>;
    focusThrottleInterval?: number;
    dedupingInterval?: number;
    retryOnMount?: QueryBooleanOption<TQueryFnData, TError, TQueryData, TQueryKey>;
    notifyOnChangeProps?: NotifyOnChangeProps;
    throwOnError?: ThrowOnError<TQueryFnData, TError, TQueryData, TQueryKey>;
    select?: (data: TQueryData) => TData;
    placeholderData?: NotCallable<TQueryData> | PlaceholderDataFunction<NotCallable<TQueryData>, TError, NotCallable<TQueryData>, TQueryKey>;
    suspense?: boolean;
    _optimisticResults?: "optimistic" | "isRestoring";
}
type AnyObserverOptions = QueryObserverOptions<any, any, any, any, any>;
type Filled = "throwOnError" | "refetchOnReconnect" | "queryHash";
type DefaultedQueryObserverOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> = WithRequired<QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>, Filled>;
interface InfiniteQueryObserverOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> extends QueryObserverOptions<TQueryFnData, TError, TData, InfiniteData<TQueryFnData, TPageParam>, TQueryKey, TPageParam>, InfiniteQueryPageParamsOptions<TQueryFnData, TPageParam> {
}
type DefaultedInfiniteQueryObserverOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> = WithRequired<InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>, Filled>;
interface FetchOptions<TData = unknown> {
    cancelRefetch?: boolean;
    meta?: FetchMeta;
    initialPromise?: PromiseLike<TData>;
    awaited?: boolean;
}
type Listener<TValue> = (value: TValue) => void;
declare class Subscribable<TValue> {
    #private;
    constructor();
    subscribe(listener: Listener<TValue>): () => void;
    hasListeners(): boolean;
    protected onSubscribe(): void;
    protected onUnsubscribe(): void;
    protected clearListeners(): void;
    protected emit(value: TValue): void;
    protected newest(value: TValue): TValue;
}
declare abstract class Observer<TResult> extends Subscribable<TResult> {
    abstract getCurrentResult(): TResult;
    protected emitResult(): void;
    protected newest(): TResult;
}
declare class QueryObserver<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> extends Observer<QueryObserverResult<TData, TError>> {
    #private;
    options: QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>;
    constructor(client: QueryClient, options: QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>);
    getCurrentResult(): QueryObserverResult<TData, TError>;
    getCurrentQuery(): Query<TQueryFnData, TError, TQueryData, TQueryKey>;
    setOptions(options: QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>): void;
    getOptimisticResult(options: DefaultedQueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>): QueryObserverResult<TData, TError>;
    trackResult(result: QueryObserverResult<TData, TError>, onPropTracked?: (field: keyof QueryObserverResult) => void): QueryObserverResult<TData, TError>;
    trackProp(field: keyof QueryObserverResult): void;
    refetch(options?: RefetchOptions): Promise<QueryObserverResult<TData, TError>>;
    fetchOptimistic(options: QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>): Promise<QueryObserverResult<TData, TError>>;
    updateResult(): void;
    shouldFetchOnWindowFocus(): boolean;
    shouldFetchOnReconnect(): boolean;
    destroy(): void;
    onQueryUpdate(_action?: QueryAction<unknown, unknown>): void;
    protected bindMethods(): void;
    protected withDefaults(options: AnyObserverOptions): this["options"];
    protected onSubscribe(): void;
    protected onUnsubscribe(): void;
    protected fetch(options: RefetchOptions & Pick<FetchOptions, "meta">): Promise<QueryObserverResult<TData, TError>>;
    protected createResult(query: AnyQuery, options: AnyObserverOptions): QueryObserverResult<TData, TError>;
}
interface CancelOptions {
    revert?: boolean;
    silent?: boolean;
}
declare class CancelledError extends Error implements CancelOptions {
    revert?: boolean;
    silent?: boolean;
    constructor({ revert, silent }?: CancelOptions);
}
declare function isCancelledError(value: unknown): value is CancelledError;
declare abstract class Collectable extends Deadline {
    gcTime: number;
    protected abstract get isObserved(): boolean;
    destroy(): void;
    protected extendGcTime(gcTime: number | undefined): void;
}
type AnyQuery = Query<any, any, any, any>;
type AnyQueryObserver = QueryObserver<any, any, any, any, any>;
interface QueryConfig<TQueryFnData, TError, TData, TQueryKey extends QueryKey> {
    client: QueryClient;
    queryKey: TQueryKey;
    queryHash: string;
    options?: QueryOptions<TQueryFnData, TError, TData, TQueryKey>;
    state?: QueryState<TData, TError>;
}
declare class Query<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey> extends Collectable {
    #private;
    readonly queryHash: string;
    options: QueryOptions<TQueryFnData, TError, TData, TQueryKey>;
    state: QueryState<TData, TError>;
    observers: AnyQueryObserver[];
    queryType: "infinite" | undefined;
    constructor(config: QueryConfig<TQueryFnData, TError, TData, TQueryKey>);
    get queryKey(): TQueryKey;
    get meta(): QueryMeta | undefined;
    get promise(): Promise<TData> | undefined;
    setOptions(options?: QueryOptions<TQueryFnData, TError, TData, TQueryKey>): void;
    setData(newData: TData, options?: SetDataOptions): TData;
    setState(state: Partial<QueryState<TData, TError>>): void;
    invalidate(): void;
    fetch(options?: QueryOptions<TQueryFnData, TError, TData, TQueryKey>, fetchOptions?: FetchOptions<TQueryFnData>): Promise<TData>;
    cancel(options?: CancelOptions): Promise<void>;
    destroy(): void;
    reset(): void;
    isActive(): boolean;
    isDisabled(): boolean;
    isFetched(): boolean;
    isStatic(): boolean;
    isStale(): boolean;
    isStaleByTime(staleTime?: StaleTime): boolean;
    getObserversCount(): number;
    onFocus(): void;
    onOnline(): void;
    addObserver(observer: AnyQueryObserver): void;
    removeObserver(observer: AnyQueryObserver): void;
    protected get isObserved(): boolean;
}
interface QueryFilters<TQueryKey extends QueryKey = QueryKey> {
    queryKey?: KeyPrefix<TQueryKey> | KeyPattern<QueryKey>;
    exact?: boolean;
    type?: "all" | "active" | "inactive";
    stale?: boolean;
    fetchStatus?: FetchStatus;
    predicate?: (query: Query) => boolean;
}
declare function matchQuery(filters: QueryFilters, query: AnyQuery): boolean;
interface FetchQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey, TPageParam = never> extends WithRequired<QueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>, "queryKey"> {
    staleTime?: StaleTimeFunction<TQueryFnData, TError, TData, TQueryKey>;
    initialPageParam?: never;
}
interface QueryExecuteOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey, TPageParam = never> extends FetchQueryOptions<TQueryFnData, TError, TQueryData, TQueryKey, TPageParam> {
    select?: (data: TQueryData) => TData;
}
interface EnsureQueryDataOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey, TPageParam = never> extends FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> {
    revalidateIfStale?: boolean;
}
type Paged<TOptions, TQueryFnData, TPageParam> = Omit<TOptions, "initialPageParam"> & InitialPageParam<TPageParam> & ({
    pages?: never;
    getNextPageParam?: GetNextPageParamFunction<TPageParam, TQueryFnData>;
} | {
    pages: number;
    getNextPageParam: GetNextPageParamFunction<TPageParam, TQueryFnData>;
});
type FetchInfiniteQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> = Paged<FetchQueryOptions<TQueryFnData, TError, InfiniteData<TData, TPageParam>, TQueryKey, TPageParam>, TQueryFnData, TPageParam>;
type InfiniteQueryExecuteOptions<TQueryFnData = unknown, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> = Paged<QueryExecuteOptions<TQueryFnData, TError, TData, InfiniteData<TQueryFnData, TPageParam>, TQueryKey, TPageParam>, TQueryFnData, TPageParam>;
type EnsureInfiniteQueryDataOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> = FetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> & Pick<EnsureQueryDataOptions, "revalidateIfStale">;
interface InvalidateQueryFilters<TQueryKey extends QueryKey = QueryKey> extends QueryFilters<TQueryKey> {
    refetchType?: QueryFilters["type"] | "none";
}
type RefetchQueryFilters<TQueryKey extends QueryKey = QueryKey> = QueryFilters<TQueryKey>;
type InvalidateOptions = RefetchOptions;
type ResetOptions = RefetchOptions;
type MutationMeta = Registered<"mutationMeta", Record<string, unknown>>;
interface MutationScope {
    id: string;
}
interface MutationFunctionContext {
    client: QueryClient;
    meta: MutationMeta | undefined;
    mutationKey?: MutationKey;
    readonly signal: AbortSignal;
    readonly idempotencyKey: string;
}
type LayerUpdater<TQueryData, TResult> = (data: TQueryData, result: TResult | undefined) => TQueryData | undefined;
interface Patch<TResult = unknown> {
    <TQueryData = unknown, TTaggedQueryKey extends QueryKey = QueryKey>(target: TTaggedQueryKey | (Omit<QueryFilters, "queryKey"> & {
        queryKey?: TTaggedQueryKey;
    }), updater: LayerUpdater<InferDataFromTag<TQueryData, TTaggedQueryKey>, TResult>): void;
}
type InvalidationTargets = ReadonlyArray<QueryKey | InvalidateQueryFilters>;
type MutationFunction<TData = unknown, TVariables = unknown> = (variables: TVariables, context: MutationFunctionContext) => Promise<TData>;
interface MutationOptions<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown> extends RetryOptions<TError> {
    mutationFn?: MutationFunction<TData, TVariables>;
    mutationKey?: MutationKey;
    optimistic?: (variables: TVariables, patch: Patch<TData>, context: MutationFunctionContext) => void;
    invalidates?: InvalidationTargets | ((variables: TVariables, result: TData | undefined) => InvalidationTargets);
    undoTimeout?: number;
    durable?: boolean;
    onMutate?: (variables: TVariables, context: MutationFunctionContext) => Promise<TOnMutateResult> | TOnMutateResult;
    onSuccess?: (data: TData, variables: TVariables, onMutateResult: TOnMutateResult, context: MutationFunctionContext) => unknown;
    onError?: (error: TError, variables: TVariables, onMutateResult: TOnMutateResult | undefined, context: MutationFunctionContext) => unknown;
    onSettled?: (data: TData | undefined, error: TError | null, variables: TVariables, onMutateResult: TOnMutateResult | undefined, context: MutationFunctionContext) => unknown;
    gcTime?: number;
    scope?: MutationScope;
    meta?: MutationMeta;
    _defaulted?: boolean;
}
type MutationStatus = "idle" | "pending" | "success" | "error";
interface MutationState<TData = unknown, TError = DefaultError, TVariables = unknown, TOnMutateResult = unknown> {
    context: TOnMutateResult | undefined;
    data: TData | undefined;
    error: TError | null;
    failureCount: number;
    failureReason: TError | null;
    isPaused: boolean;
    status: MutationStatus;
    variables: TVariables | undefined;
    submittedAt: number;
}
type MutationAction<TData, TError, TVariables, TOnMutateResult> = RetryAction<TError> | {
    type: "pending";
    isPaused: boolean;
    variables?: TVariables;
    context?: TOnMutateResult;
} | {
    type: "chunk";
    data: TData;
} | {
    type: "success";
    data: TData;
} | {
    type: "error";
    error: TError;
};
type MutateOptions<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown> = Pick<MutationOptions<TData, TError, TVariables, TOnMutateResult | undefined>, "onSuccess" | "onError" | "onSettled">;
type MutateFunctionRest<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown> = undefined extends TVariables ? [
    variables?: TVariables,
    options?: MutateOptions<TData, TError, TVariables, TOnMutateResult>
] : [
    variables: TVariables,
    options?: MutateOptions<TData, TError, TVariables, TOnMutateResult>
];
type MutateFunction<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown> = (...args: MutateFunctionRest<TData, TError, TVariables, TOnMutateResult>) => Promise<TData>;
interface Fields<TData, TError, TVariables, TOnMutateResult> extends Omit<MutationState<TData, TError, TVariables, TOnMutateResult>, "status" | "data" | "error" | "variables"> {
    mutate: MutateFunction<TData, TError, TVariables, TOnMutateResult>;
    reset: () => void;
    cancel: () => void;
}
interface Phase<TStatus extends MutationStatus, TData, TError, TVariables> {
    status: TStatus;
    data: TData;
    error: TError;
    variables: TVariables;
    isIdle: TStatus extends "idle" ? true : false;
    isPending: TStatus extends "pending" ? true : false;
    isSuccess: TStatus extends "success" ? true : false;
    isError: TStatus extends "error" ? true : false;
}
interface MutationObserverBaseResult<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown> extends Fields<TData, TError, TVariables, TOnMutateResult>, Phase<MutationStatus, TData | undefined, TError | null, TVariables | undefined> {
}
interface MutationObserverIdleResult<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown> extends Fields<TData, TError, TVariables, TOnMutateResult>, Phase<"idle", undefined, null, undefined> {
}
interface MutationObserverLoadingResult<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown> extends Fields<TData, TError, TVariables, TOnMutateResult>, Phase<"pending", undefined, null, TVariables> {
}
interface MutationObserverErrorResult<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown> extends Fields<TData, TError, TVariables, TOnMutateResult>, Phase<"error", undefined, TError, TVariables> {
}
interface MutationObserverSuccessResult<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown> extends Fields<TData, TError, TVariables, TOnMutateResult>, Phase<"success", TData, null, TVariables> {
}
type MutationObserverResult<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown> = MutationObserverIdleResult<TData, TError, TVariables, TOnMutateResult> | MutationObserverLoadingResult<TData, TError, TVariables, TOnMutateResult> | MutationObserverErrorResult<TData, TError, TVariables, TOnMutateResult> | MutationObserverSuccessResult<TData, TError, TVariables, TOnMutateResult>;
interface MutationObserverOptions<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown> extends MutationOptions<TData, TError, TVariables, TOnMutateResult> {
    throwOnError?: boolean | ((error: TError) => boolean);
}
declare class MutationObserver<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown> extends Observer<MutationObserverResult<TData, TError, TVariables, TOnMutateResult>> {
    #private;
    options: MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>;
    constructor(client: QueryClient, options: MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>);
    getCurrentResult(): MutationObserverResult<TData, TError, TVariables, TOnMutateResult>;
    setOptions(options: MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>): void;
    mutate(variables: TVariables, options?: MutateOptions<TData, TError, TVariables, TOnMutateResult>): Promise<TData>;
    reset(): void;
    cancel(): void;
    protected onSubscribe(): void;
    protected onUnsubscribe(): void;
}
type NotifyEventType = "added" | "removed" | "updated" | "observerAdded" | "observerRemoved" | "observerResultsUpdated" | "observerOptionsUpdated";
interface NotifyEvent {
    type: NotifyEventType;
}
declare class NotifyingCache<TEvent extends NotifyEvent> extends Subscribable<TEvent> {
    notify(event: TEvent): void;
}
type Source$1 = [
    mutation: Mutation<unknown, unknown, unknown>,
    context: MutationFunctionContext
];
type Call = [
    variables: unknown,
    onMutateResult: unknown,
    ...Source$1
];
interface MutationCacheConfig {
    onMutate?: (variables: unknown, ...source: Source$1) => unknown;
    onSuccess?: (data: unknown, ...call: Call) => unknown;
    onError?: (error: DefaultError, ...call: Call) => unknown;
    onSettled?: (data: unknown | undefined, error: DefaultError | null, ...call: Call) => unknown;
}
type MutationCacheNotifyEvent = {
    type: "added";
    mutation: AnyMutation;
} | {
    type: "removed";
    mutation: AnyMutation;
} | {
    type: "updated";
    mutation: AnyMutation;
    action: MutationAction<any, any, any, any>;
} | {
    type: "observerAdded";
    mutation: AnyMutation;
    observer: AnyMutationObserver;
} | {
    type: "observerRemoved";
    mutation: AnyMutation;
    observer: AnyMutationObserver;
} | {
    type: "observerOptionsUpdated";
    mutation?: AnyMutation;
    observer: AnyMutationObserver;
};
declare class MutationCache extends NotifyingCache<MutationCacheNotifyEvent> {
    #private;
    config: MutationCacheConfig;
    constructor(config?: MutationCacheConfig);
    build<TData, TError, TVariables, TOnMutateResult>(client: QueryClient, options: MutationOptions<TData, TError, TVariables, TOnMutateResult>, state?: MutationState<TData, TError, TVariables, TOnMutateResult>): Mutation<TData, TError, TVariables, TOnMutateResult>;
    add(mutation: AnyMutation): void;
    remove(mutation: AnyMutation): void;
    has(mutation: AnyMutation): boolean;
    clear(): void;
    getAll(): Mutation[];
    find<TData = unknown, TError = DefaultError, TVariables = any, TOnMutateResult = unknown>(filters: MutationFilters): Mutation<TData, TError, TVariables, TOnMutateResult> | undefined;
    findAll(filters?: MutationFilters): Mutation[];
    notify(event: MutationCacheNotifyEvent): void;
    canRun(mutation: AnyMutation): boolean;
    runNext(mutation: AnyMutation): Promise<unknown>;
    resumePausedMutations(): Promise<unknown>;
}
type AnyMutation = Mutation<any, any, any, any>;
type AnyMutationObserver = MutationObserver<any, any, any, any>;
interface MutationConfig<TData, TError, TVariables, TOnMutateResult> {
    client: QueryClient;
    mutationId: number;
    mutationCache: MutationCache;
    options: MutationOptions<TData, TError, TVariables, TOnMutateResult>;
    state?: MutationState<TData, TError, TVariables, TOnMutateResult>;
}
declare class Mutation<TData = unknown, TError = DefaultError, TVariables = unknown, TOnMutateResult = unknown> extends Collectable {
    #private;
    readonly mutationId: number;
    options: MutationOptions<TData, TError, TVariables, TOnMutateResult>;
    state: MutationState<TData, TError, TVariables, TOnMutateResult>;
    constructor(config: MutationConfig<TData, TError, TVariables, TOnMutateResult>);
    get meta(): MutationMeta | undefined;
    setOptions(options: MutationOptions<TData, TError, TVariables, TOnMutateResult>): void;
    addObserver(observer: AnyMutationObserver): void;
    removeObserver(observer: AnyMutationObserver): void;
    continue(): Promise<unknown>;
    execute(variables: TVariables): Promise<TData>;
    cancel(): Promise<void>;
    destroy(): void;
    protected get isObserved(): boolean;
}
interface MutationFilters<TData = unknown, TError = DefaultError, TVariables = unknown, TOnMutateResult = unknown> {
    mutationKey?: KeyPrefix<MutationKey> | KeyPattern<MutationKey>;
    exact?: boolean;
    status?: MutationStatus;
    predicate?: (mutation: Mutation<TData, TError, TVariables, TOnMutateResult>) => boolean;
}
declare function matchMutation(filters: MutationFilters, mutation: AnyMutation): boolean;
type UnknownQuery = Query<unknown, unknown, unknown>;
interface QueryCacheConfig {
    onError?: (error: DefaultError, query: UnknownQuery) => void;
    onSuccess?: (data: unknown, query: UnknownQuery) => void;
    onSettled?: (data: unknown | undefined, error: DefaultError | null, query: UnknownQuery) => void;
}
type QueryCacheNotifyEvent = {
    type: "added";
    query: AnyQuery;
} | {
    type: "removed";
    query: AnyQuery;
} | {
    type: "updated";
    query: AnyQuery;
    action: QueryAction<any, any>;
} | {
    type: "observerAdded";
    query: AnyQuery;
    observer: AnyQueryObserver;
} | {
    type: "observerRemoved";
    query: AnyQuery;
    observer: AnyQueryObserver;
} | {
    type: "observerResultsUpdated";
    query: AnyQuery;
} | {
    type: "observerOptionsUpdated";
    query: AnyQuery;
    observer: AnyQueryObserver;
};
type FilterVerb = "invalidate" | "remove";
declare class QueryCache extends NotifyingCache<QueryCacheNotifyEvent> {
    #private;
    config: QueryCacheConfig;
    constructor(config?: QueryCacheConfig);
    build<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(client: QueryClient, options: WithRequired<QueryOptions<TQueryFnData, TError, TData, TQueryKey>, "queryKey">, state?: QueryState<TData, TError>): Query<TQueryFnData, TError, TData, TQueryKey>;
    add(query: AnyQuery): void;
    remove(query: AnyQuery): void;
    clear(): void;
    get<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(queryHash: string): Query<TQueryFnData, TError, TData, TQueryKey> | undefined;
    getAll(): Query[];
    find<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData>(filters: WithRequired<QueryFilters, "queryKey">): Query<TQueryFnData, TError, TData> | undefined;
    findAll(filters?: QueryFilters<any>): Query[];
    onFocus(): void;
    onOnline(): void;
}
interface DehydratedQuery {
    queryKey: QueryKey;
    queryHash: string;
    state: QueryState;
    dehydratedAt?: number;
    promise?: Promise<unknown>;
    meta?: QueryMeta;
    queryType?: "infinite";
}
interface DehydratedMutation {
    mutationKey?: MutationKey;
    state: MutationState;
    meta?: MutationMeta;
    scope?: MutationScope;
    idempotencyKey?: string;
}
interface DehydratedState {
    mutations: DehydratedMutation[];
    queries: DehydratedQuery[];
}
type DataTransformer = (data: any) => any;
interface DehydrateOptions {
    serializeData?: DataTransformer;
    shouldDehydrateQuery?: (query: Query) => boolean;
    shouldDehydrateMutation?: (mutation: Mutation) => boolean;
    shouldRedactErrors?: (error: unknown) => boolean;
}
declare function defaultShouldDehydrateQuery(query: Query): boolean;
declare function defaultShouldDehydrateMutation(mutation: Mutation): boolean;
declare function dehydrate(client: QueryClient, options?: DehydrateOptions): DehydratedState;
declare function dehydrateQuery(query: Query, serializeData?: DataTransformer, shouldRedactErrors?: (error: unknown) => boolean): DehydratedQuery;
interface SentState {
    readonly state: QueryState<any, any>;
    arrived?: QueryState<any, any>;
}
interface HydrateOptions {
    defaultOptions?: {
        deserializeData?: DataTransformer;
        queries?: QueryOptions;
        mutations?: MutationOptions<unknown, DefaultError, unknown, unknown>;
    };
}
declare function hydrate(client: QueryClient, dehydratedState: Partial<DehydratedState>, options?: HydrateOptions): void;
interface DefaultOptions<TError = DefaultError> {
    queries?: OmitKeyof<QueryObserverOptions<unknown, TError>, "suspense" | "queryKey">;
    mutations?: MutationObserverOptions<unknown, TError, unknown, unknown>;
    hydrate?: HydrateOptions["defaultOptions"];
    dehydrate?: DehydrateOptions;
}
interface QueryClientConfig {
    queryCache?: QueryCache;
    mutationCache?: MutationCache;
    defaultOptions?: DefaultOptions;
}
type Given<T> = T extends unknown ? NoInfer<T> : never;
declare class QueryClient {
    #private;
    constructor({ queryCache, mutationCache, defaultOptions }?: QueryClientConfig);
    mount(): void;
    unmount(): void;
    isFetching(filters?: Omit<QueryFilters, "fetchStatus">): number;
    isMutating<TMutationFilters extends MutationFilters<any, any> = MutationFilters>(filters?: TMutationFilters): number;
    getQueryData<TQueryFnData = unknown, TTaggedQueryKey extends QueryKey = QueryKey, TInferredQueryFnData = InferDataFromTag<TQueryFnData, TTaggedQueryKey>>(queryKey: TTaggedQueryKey): TInferredQueryFnData | undefined;
    getQueryState<TQueryFnData = unknown, TError = DefaultError, TTaggedQueryKey extends QueryKey = QueryKey, TInferredQueryFnData = InferDataFromTag<TQueryFnData, TTaggedQueryKey>, TInferredError = InferErrorFromTag<TError, TTaggedQueryKey>>(queryKey: TTaggedQueryKey): QueryState<TInferredQueryFnData, TInferredError> | undefined;
    getQueriesData<TQueryFnData = unknown, TQueryFilters extends QueryFilters<any> = QueryFilters>(filters: TQueryFilters): Array<[
        QueryKey,
        TQueryFnData | undefined
    ]>;
    setQueryData<TQueryFnData = unknown, TTaggedQueryKey extends QueryKey = QueryKey, TInferredQueryFnData = InferDataFromTag<TQueryFnData, TTaggedQueryKey>>(queryKey: TTaggedQueryKey, updater: Updater<NoInfer<TInferredQueryFnData> | undefined, Given<TInferredQueryFnData> | undefined>, options?: SetDataOptions): NoInfer<TInferredQueryFnData> | undefined;
    setQueriesData<TQueryFnData, TQueryFilters extends QueryFilters<any> = QueryFilters>(filters: TQueryFilters, updater: Updater<NoInfer<TQueryFnData> | undefined, NoInfer<TQueryFnData> | undefined>, options?: SetDataOptions): Array<[
        QueryKey,
        TQueryFnData | undefined
    ]>;
    query<TQueryFnData, TError = DefaultError, TData = TQueryFnData, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey, TPageParam = never>(options: QueryExecuteOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey, TPageParam>): Promise<TData>;
    infiniteQuery<TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown>(options: InfiniteQueryExecuteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>): Promise<[
        TData
    ] extends [
        InfiniteData<TQueryFnData>
    ] ? InfiniteData<TQueryFnData, TPageParam> : TData>;
    fetchQuery<TQueryFnData, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey, TPageParam = never>(options: FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>): Promise<TData>;
    prefetchQuery<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey>): Promise<void>;
    ensureQueryData<TQueryFnData, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: EnsureQueryDataOptions<TQueryFnData, TError, TData, TQueryKey>): Promise<TData>;
    fetchInfiniteQuery<TQueryFnData, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown>(options: FetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>): Promise<InfiniteData<TData, TPageParam>>;
    prefetchInfiniteQuery<TQueryFnData, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown>(options: FetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>): Promise<void>;
    ensureInfiniteQueryData<TQueryFnData, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown>(options: EnsureInfiniteQueryDataOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>): Promise<InfiniteData<TData, TPageParam>>;
    invalidateQueries<TTaggedQueryKey extends QueryKey = QueryKey>(filters?: InvalidateQueryFilters<TTaggedQueryKey>, options?: InvalidateOptions): Promise<void>;
    refetchQueries<TTaggedQueryKey extends QueryKey = QueryKey>(filters?: RefetchQueryFilters<TTaggedQueryKey>, options?: RefetchOptions): Promise<void>;
    resetQueries<TTaggedQueryKey extends QueryKey = QueryKey>(filters?: QueryFilters<TTaggedQueryKey>, options?: ResetOptions): Promise<void>;
    cancelQueries<TTaggedQueryKey extends QueryKey = QueryKey>(filters?: QueryFilters<TTaggedQueryKey>, options?: CancelOptions): Promise<void>;
    removeQueries<TTaggedQueryKey extends QueryKey = QueryKey>(filters?: QueryFilters<TTaggedQueryKey>): void;
    cancelMutations(filters?: MutationFilters<any, any, any, any>): Promise<void>;
    resumePausedMutations(): Promise<unknown>;
    clear(): void;
    getQueryCache(): QueryCache;
    getMutationCache(): MutationCache;
    getDefaultOptions(): DefaultOptions;
    setDefaultOptions(options: DefaultOptions): void;
    setQueryDefaults<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryData = TQueryFnData>(queryKey: QueryKey, options: Partial<OmitKeyof<QueryObserverOptions<TQueryFnData, TError, TData, TQueryData>, "queryKey">>): void;
    getQueryDefaults(queryKey: QueryKey): OmitKeyof<QueryObserverOptions<any, any, any, any, any>, "queryKey">;
    setMutationDefaults<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown>(mutationKey: MutationKey, options: OmitKeyof<MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>, "mutationKey">): void;
    getMutationDefaults(mutationKey: MutationKey): OmitKeyof<MutationObserverOptions<any, any, any, any>, "mutationKey">;
    defaultQueryOptions<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryData = TQueryFnData, TQueryKey extends QueryKey = QueryKey, TPageParam = never>(options: QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey, TPageParam> | DefaultedQueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>): DefaultedQueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>;
    defaultMutationOptions<T extends MutationOptions<any, any, any, any>>(options?: T): T;
}
type SaveStatus = "saved" | "unsaved" | "saving" | "paused" | "error";
interface DraftProvider<TData> {
    draft: TData | undefined;
    setDraft: (draft: TData | undefined) => void;
}
interface SaveContext extends MutationFunctionContext {
    readonly queryKey: QueryKey;
}
interface SaveOptions<TData = unknown, TError = DefaultError, TResult = unknown> {
    mutationOptions: Omit<MutationObserverOptions<TResult, TError, TData>, "mutationFn"> & {
        mutationFn?: (draft: TData, context: SaveContext) => Promise<TResult>;
    };
    autoSaveOptions?: {
        wait: number;
        maxWait?: number;
    };
    merge?: (remote: NoInfer<TData>, local: NoInfer<TData>, base: NoInfer<TData> | undefined) => NoInfer<TData>;
    alertIfUnsavedChanges?: boolean;
    mutateEnabled?: boolean;
    draftProvider?: DraftProvider<NoInfer<TData>>;
}
interface AutoSyncOptions<TData = unknown, TError = DefaultError, TResult = unknown, TQueryKey extends QueryKey = QueryKey> extends SaveOptions<NoInfer<TData>, TError, TResult> {
    queryOptions: Omit<QueryObserverOptions<TData, TError, TData, TData, TQueryKey>, "select">;
}
interface AutoSaveOptions<TData = unknown, TError = DefaultError, TResult = unknown> extends SaveOptions<TData, TError, TResult> {
    initialDraft: TData;
}
interface AutoSaveResult<TData = unknown, TError = DefaultError, TResult = unknown, TDraft = TData> {
    draft: TDraft;
    setDraft: (update: TData | ((draft: TDraft) => TData | undefined)) => void;
    save: () => Promise<boolean>;
    discard: () => void;
    saveStatus: SaveStatus;
    hasUnsavedChanges: boolean;
    error: TError | null;
    mutationResult: MutationObserverResult<TResult, TError, TData>;
}
interface AutoSyncResult<TData = unknown, TError = DefaultError, TResult = unknown> extends AutoSaveResult<TData, TError, TResult, TData | undefined> {
    queryResult: QueryObserverResult<TData, TError>;
}
type Options<TData, TError, TResult, TQueryKey extends QueryKey> = AutoSyncOptions<TData, TError, TResult, TQueryKey> | AutoSaveOptions<TData, TError, TResult>;
declare class AutoSyncObserver<TData = unknown, TError = DefaultError, TResult = unknown, TQueryKey extends QueryKey = QueryKey> extends Observer<AutoSyncResult<TData, TError, TResult>> {
    #private;
    constructor(client: QueryClient, options: Options<TData, TError, TResult, TQueryKey>);
    get isTyping(): boolean;
    getCurrentResult(): AutoSyncResult<TData, TError, TResult>;
    getOptimisticResult(options: Options<TData, TError, TResult, TQueryKey>): AutoSyncResult<TData, TError, TResult>;
    setOptions(options: Options<TData, TError, TResult, TQueryKey>): void;
    setDraft(update: TData | ((draft: TData | undefined) => TData | undefined)): void;
    save(): Promise<boolean>;
    discard(): void;
    protected onSubscribe(): void;
    protected onUnsubscribe(): void;
}
declare function mergeThreeWay<T>(remote: T, local: T, base: T | undefined): T;
interface RemoteStateOptions<TData extends object> {
    key?: string | QueryKey;
    load: (context: QueryFunctionContext) => TData | Promise<TData>;
    update: (changes: Partial<NoInfer<TData>>, context: MutationFunctionContext) => unknown;
}
interface RemoteState<TData, TError = DefaultError> {
    status: "loading" | "updating" | "success" | "error";
    data: TData | undefined;
    error: TError | null;
}
type SetRemoteState<TData> = (changes: Partial<TData> | ((data: TData | undefined) => Partial<TData>)) => void;
declare function parseState(text: string | null | undefined): DehydratedState;
declare function serializeState(state: DehydratedState): string;
declare function hashKey(queryKey: QueryKey | MutationKey): string;
declare function partialMatchKey(key: QueryKey, filter: QueryKey): boolean;
type ItemOfArray<T> = T extends ReadonlyArray<infer TItem> ? TItem : never;
type ItemOfList<TList, TItemsKey> = TList extends readonly unknown[] ? TList[number] : ItemOfArray<TList[keyof TList & TItemsKey]>;
type ItemOfData<TData, TItemsKey> = TData extends InfiniteData<infer TPage> ? ItemOfList<TPage, TItemsKey> : ItemOfList<TData, TItemsKey>;
type ListItem<TItem, TQueryKey extends QueryKey, TItemsKey, TData> = TQueryKey extends AnyDataTag ? ItemOfData<InferDataFromTag<unknown, TQueryKey>, TItemsKey> : unknown extends TItem ? [
    TData
] extends [
    object
] ? NoInfer<TData> : any : TItem;
type IdOf<TItem> = 0 extends 1 & TItem ? string | number : TItem extends {
    id: infer TId;
} ? TId : string | number;
interface ListOptions<TItem, TQueryKey, TItemsKey> {
    queryKey: TQueryKey;
    exact?: boolean;
    predicate?: QueryFilters["predicate"];
    getId?: (item: TItem) => unknown;
    itemsKey?: TItemsKey;
}
type KeyedMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey> = MutationObserverOptions<TData, TError, TVariables, TOnMutateResult> & (undefined extends TMutationKey ? unknown : {
    mutationKey: MutationKey;
});
type GivenMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey> = Omit<MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>, "mutationKey"> & {
    mutationKey?: TMutationKey;
};
interface CreateOptions {
    position?: "start" | "end";
}
declare function optimisticCreate<TItem = unknown, TData = TItem, TError = DefaultError, TQueryKey extends QueryKey = QueryKey, TItemsKey extends string = string, TVariables extends object = Omit<ListItem<TItem, TQueryKey, TItemsKey, TData>, "id">, TOnMutateResult = unknown, TMutationKey extends MutationKey | undefined = MutationKey | undefined>(options: ListOptions<ListItem<TItem, TQueryKey, TItemsKey, TData>, TQueryKey, TItemsKey> & CreateOptions & GivenMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey>): KeyedMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey>;
declare function optimisticDelete<TItem = unknown, TData = unknown, TError = DefaultError, TQueryKey extends QueryKey = QueryKey, TItemsKey extends string = string, TVariables = IdOf<ListItem<TItem, TQueryKey, TItemsKey, TData>>, TOnMutateResult = unknown, TMutationKey extends MutationKey | undefined = MutationKey | undefined>(options: ListOptions<ListItem<TItem, TQueryKey, TItemsKey, TData>, TQueryKey, TItemsKey> & GivenMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey>): KeyedMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey>;
interface UpdateOptions<TItem, TVariables> {
    updater?: (item: TItem, variables: TVariables) => NoInfer<TItem>;
}
declare function optimisticUpdate<TItem = unknown, TData = unknown, TError = DefaultError, TQueryKey extends QueryKey = QueryKey, TItemsKey extends string = string, TVariables extends {
    id: unknown;
} = {
    id: IdOf<ListItem<TItem, TQueryKey, TItemsKey, TData>>;
} & Partial<ListItem<TItem, TQueryKey, TItemsKey, TData>>, TOnMutateResult = unknown, TMutationKey extends MutationKey | undefined = MutationKey | undefined>(options: ListOptions<ListItem<TItem, TQueryKey, TItemsKey, TData>, TQueryKey, TItemsKey> & UpdateOptions<ListItem<TItem, TQueryKey, TItemsKey, TData>, TVariables> & GivenMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey>): KeyedMutationOptions<TData, TError, TVariables, TOnMutateResult, TMutationKey>;
declare function isTemporaryId(id: unknown): boolean;
declare function keepPreviousData<T>(previousData: T | undefined): T | undefined;
declare class InfiniteQueryObserver<TQueryFnData = unknown, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown> extends QueryObserver<TQueryFnData, TError, TData, InfiniteData<TQueryFnData, TPageParam>, TQueryKey> {
    #private;
    constructor(client: QueryClient, options: InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>);
    subscribe(listener: (result: InfiniteQueryObserverResult<TData, TError>) => void): () => void;
    getCurrentResult(): InfiniteQueryObserverResult<TData, TError>;
    setOptions(options: InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> | this["options"]): void;
    getOptimisticResult(options: DefaultedInfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> | this["options"]): InfiniteQueryObserverResult<TData, TError>;
    fetchNextPage(options?: FetchNextPageOptions): Promise<InfiniteQueryObserverResult<TData, TError>>;
    fetchPreviousPage(options?: FetchPreviousPageOptions): Promise<InfiniteQueryObserverResult<TData, TError>>;
    protected bindMethods(): void;
    protected withDefaults(options: AnyObserverOptions): this["options"];
    protected createResult(query: AnyQuery, options: AnyObserverOptions): InfiniteQueryObserverResult<TData, TError>;
}
type Results = QueryObserverResult[];
type Combine<TCombinedResult> = (results: Results) => TCombinedResult;
type QueryList = ReadonlyArray<QueryObserverOptions<any, any, any, any, any>>;
type ListRender<TCombinedResult> = [
    raw: Results,
    combined: (results?: Results) => TCombinedResult,
    tracked: () => Results
];
interface QueriesObserverOptions<TCombinedResult = Results> {
    combine?: Combine<TCombinedResult>;
}
declare class QueriesObserver<TCombinedResult = Results> extends Observer<Results> {
    #private;
    constructor(client: QueryClient, queries: QueryList, options?: QueriesObserverOptions<TCombinedResult>);
    getCurrentResult(): Results;
    getCombinedResult(): TCombinedResult;
    needsRender(): boolean;
    getObservers(): QueryObserver[];
    getQueries(): Query[];
    setQueries(queries: QueryList, options?: QueriesObserverOptions<TCombinedResult>): void;
    getOptimisticResult(queries: QueryList, combine: Combine<TCombinedResult> | undefined): ListRender<TCombinedResult>;
    destroy(): void;
    protected createObserver(client: QueryClient, options: QueryList[number]): AnyQueryObserver;
    protected onSubscribe(): void;
    protected onUnsubscribe(): void;
}
declare function noop(): undefined;
declare function shouldThrowError<T extends (...args: any[]) => boolean>(throwOnError: boolean | T | undefined, params: Parameters<T>): boolean;
declare const isServer: boolean;
declare const environmentManager: {
    isServer: () => boolean;
    setIsServer(detect: () => boolean): void;
};
type Setup<TReport> = (report: TReport) => (() => void) | undefined | void;
declare abstract class PlatformSignal<TReport> extends Subscribable<boolean> {
    #private;
    protected abstract readonly report: TReport;
    constructor(setup: Setup<TReport>);
    setEventListener(setup: Setup<TReport>): void;
    protected onSubscribe(): void;
    protected onUnsubscribe(): void;
}
declare class FocusSignal extends PlatformSignal<(focused?: boolean) => void> {
    #private;
    protected readonly report: (focused?: boolean) => void;
    constructor();
    setFocused(focused?: boolean): void;
    onFocus(): void;
    isFocused(): boolean;
}
type FocusManager = FocusSignal;
declare const focusManager: FocusManager;
type Callback = () => void;
declare const defaultScheduler: (callback: Callback) => void;
declare function schedule(callback: Callback): void;
declare const notifyManager: {
    batch<T>(callback: () => T): T;
    batchCalls<TArgs extends unknown[]>(callback: (...args: TArgs) => void): (...args: TArgs) => void;
    schedule: typeof schedule;
    setNotifyFunction(notify: (callback: Callback) => void): void;
    setBatchNotifyFunction(notify: (callback: Callback) => void): void;
    setScheduler(next: (callback: Callback) => void): void;
};
declare class OnlineSignal extends PlatformSignal<(online: boolean) => void> {
    #private;
    protected readonly report: (online: boolean) => void;
    constructor();
    setOnline(online: boolean): void;
    isOnline(): boolean;
}
type OnlineManager = OnlineSignal;
declare const onlineManager: OnlineManager;
type TimeoutCallback = (_: void) => void;
type ManagedTimerId = number | {
    [Symbol.toPrimitive]: () => number;
};
interface TimeoutProvider<TTimerId extends ManagedTimerId = ManagedTimerId> {
    readonly setTimeout: (callback: TimeoutCallback, delay: number) => TTimerId;
    readonly clearTimeout: (timeoutId: TTimerId | undefined) => void;
    readonly setInterval: (callback: TimeoutCallback, delay: number) => TTimerId;
    readonly clearInterval: (intervalId: TTimerId | undefined) => void;
}
declare class Timers {
    #private;
    setTimeoutProvider<TTimerId extends ManagedTimerId>(provider: TimeoutProvider<TTimerId>): void;
    setTimeout(callback: TimeoutCallback, delay: number): ManagedTimerId;
    clearTimeout(timeoutId: ManagedTimerId | undefined): void;
    setInterval(callback: TimeoutCallback, delay: number): ManagedTimerId;
    clearInterval(intervalId: ManagedTimerId | undefined): void;
}
type TimeoutManager = Timers;
declare const timeoutManager: TimeoutManager;
declare function replaceEqualDeep<T>(previous: unknown, next: T, depth?: number): T;
declare class HttpError extends Error {
    name: string;
    readonly status: number;
    readonly headers: Headers;
    readonly body: unknown;
    constructor(message: string, { status, headers }: Pick<Response, "status" | "headers">, body: unknown, options?: {
        cause?: unknown;
    });
}
interface HttpInit extends Omit<RequestInit, "body" | "signal"> {
    body?: unknown;
}
interface HttpMutationInit<TVariables> extends Omit<HttpInit, "body" | "headers"> {
    url: string | URL | ((variables: TVariables) => string | URL);
    method?: string;
    headers?: HeadersInit | ((variables: TVariables) => HeadersInit | Promise<HeadersInit>);
    body?: (variables: TVariables) => unknown;
}
interface HttpMutationOptions<TData, TVariables> extends Pick<RetryOptions<unknown>, "_retryRules"> {
    mutationFn: MutationFunction<TData, TVariables>;
}
declare function httpMutation<TData = unknown, TVariables = unknown>(request: HttpMutationInit<TVariables>): HttpMutationOptions<TData, TVariables>;
type HttpQueryKey = readonly [
    url: string,
    variant?: object
];
interface HttpQueryOptions<TData> extends Pick<RetryOptions<unknown>, "_retryRules"> {
    queryKey: DataTag<HttpQueryKey, TData, DefaultError>;
    queryFn: (context: {
        signal: AbortSignal;
    }) => Promise<TData>;
}
declare function httpQuery<TData = unknown>(url: string | URL, init?: HttpInit): HttpQueryOptions<TData>;
interface PageContext<TPageParam = number> extends Omit<QueryFunctionContext, "pageParam" | "direction"> {
    pageId: number;
    pageParam: TPageParam;
}
interface NumberedPages<TPage> {
    getPageCount: (page: TPage) => number;
    initialPageId?: number;
    getNextPageParam?: never;
    initialPageParam?: never;
}
interface CursorPages<TPage, TPageParam> {
    initialPageParam: TPageParam;
    getNextPageParam: (page: TPage, pageParam: TPageParam) => TPageParam | undefined | null;
    getPageCount?: never;
    initialPageId?: never;
}
type PaginationOptions<TPage = unknown, TError = DefaultError, TData = TPage, TPageParam = number> = Omit<QueryObserverOptions<TPage, TError, TData, TPage>, "queryKey" | "queryFn"> & {
    queryKey: QueryKey;
    queryFn: ((context: PageContext<TPageParam>) => TPage | Promise<TPage>) | SkipToken;
    prefetchNextPage?: boolean;
} & (NumberedPages<TPage> | CursorPages<TPage, TPageParam>);
interface PaginationFields<TData, TError> {
    pageId: number;
    pages: readonly number[];
    hasPage: (pageId: number) => boolean;
    fetchPage: (pageId: number) => Promise<PaginationResult<TData, TError>>;
}
type PaginationResult<TData = unknown, TError = DefaultError> = QueryObserverResult<TData, TError> & PaginationFields<TData, TError>;
declare class PaginationObserver<TPage = unknown, TError = DefaultError, TData = TPage, TPageParam = number> extends QueryObserver<TPage, TError, TData, TPage> {
    #private;
    constructor(client: QueryClient, options: PaginationOptions<TPage, TError, TData, TPageParam>);
    subscribe(listener: (result: PaginationResult<TData, TError>) => void): () => void;
    getCurrentResult(): PaginationResult<TData, TError>;
    setOptions(options: PaginationOptions<TPage, TError, TData, TPageParam> | this["options"]): void;
    fetchPage(pageId: number): Promise<PaginationResult<TData, TError>>;
    onQueryUpdate(): void;
    protected onSubscribe(): void;
    protected bindMethods(): void;
    protected withDefaults(options: AnyObserverOptions): this["options"];
    protected createResult(query: AnyQuery, options: AnyObserverOptions): PaginationResult<TData, TError>;
}
type StreamSource<TChunk> = AsyncIterable<TChunk> | ReadableStream<TChunk> | Response | null;
type ChunkOf<TSource> = TSource extends Response ? string : TSource extends ReadableStream<infer TChunk> ? 0 extends 1 & TChunk ? any : TChunk extends Uint8Array ? string : TChunk : TSource extends AsyncIterable<infer TChunk> ? TChunk : never;
type StreamFold<TChunk, TData> = {
    reducer?: never;
    initialValue?: never;
} | {
    reducer: (accumulated: TData, chunk: TChunk) => TData;
    initialValue: TData;
};
declare function streamedMutation<TSource extends StreamSource<unknown>, TData = ChunkOf<TSource>[], TVariables = void>(options: {
    streamFn: (variables: TVariables, context: MutationFunctionContext) => TSource | Promise<TSource>;
} & StreamFold<ChunkOf<TSource>, TData>): MutationFunction<TData, TVariables>;
interface StreamOptions<TSource, TQueryKey extends QueryKey> {
    streamFn: (context: QueryFunctionContext<TQueryKey>) => TSource | Promise<TSource>;
    refetchMode?: "append" | "reset" | "replace";
}
declare function streamedQuery<TSource extends StreamSource<unknown>, TData = ChunkOf<TSource>[], TQueryKey extends QueryKey = QueryKey>(options: StreamOptions<TSource, TQueryKey> & StreamFold<ChunkOf<TSource>, TData>): QueryFunction<TData, TQueryKey>;
declare function experimental_streamedQuery<TQueryFnData = unknown, TData = TQueryFnData[], TQueryKey extends QueryKey = QueryKey>(options: StreamOptions<AsyncIterable<TQueryFnData>, TQueryKey> & StreamFold<TQueryFnData, TData>): QueryFunction<TData, TQueryKey>;
interface WithInitialData<TData> {
    initialData: NonUndefinedGuard<TData> | (() => NonUndefinedGuard<TData>);
}
interface MaybeInitialData<TData> {
    initialData?: NonUndefinedGuard<TData> | InitialDataFunction<NonUndefinedGuard<TData>> | undefined;
}
type WithoutSkipToken<TOptions, TQueryFnData, TQueryKey extends QueryKey, TPageParam = never> = Omit<TOptions, "queryFn"> & {
    queryFn?: QueryFunction<TQueryFnData, TQueryKey, TPageParam>;
};
type DeclaredQuery<TQueryFnData, TError, TData, TQueryKey extends QueryKey> = Omit<QueryObserverOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>, "suspense">;
type DeclaredInfiniteQuery<TQueryFnData, TError, TData, TQueryKey extends QueryKey, TPageParam> = Omit<InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>, "suspense">;
interface QueryOptionsHelper<TExtra = unknown> {
    <TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: WithoutSkipToken<DeclaredQuery<TQueryFnData, TError, TData, TQueryKey>, TQueryFnData, TQueryKey> & WithInitialData<TQueryFnData> & TExtra): WithoutSkipToken<DeclaredQuery<TQueryFnData, TError, TData, TQueryKey>, TQueryFnData, TQueryKey> & WithInitialData<TQueryFnData> & TExtra & QueryKeyWithDataTag<TQueryKey, TQueryFnData, TError>;
    <TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: WithoutSkipToken<DeclaredQuery<TQueryFnData, TError, TData, TQueryKey>, TQueryFnData, TQueryKey> & TExtra): WithoutSkipToken<DeclaredQuery<TQueryFnData, TError, TData, TQueryKey>, TQueryFnData, TQueryKey> & TExtra & QueryKeyWithDataTag<TQueryKey, TQueryFnData, TError>;
    <TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData, TQueryKey extends QueryKey = QueryKey>(options: DeclaredQuery<TQueryFnData, TError, TData, TQueryKey> & TExtra): DeclaredQuery<TQueryFnData, TError, TData, TQueryKey> & TExtra & QueryKeyWithDataTag<TQueryKey, TQueryFnData, TError>;
}
interface InfiniteQueryOptionsHelper<TExtra = unknown> {
    <TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown>(options: DeclaredInfiniteQuery<TQueryFnData, TError, TData, TQueryKey, TPageParam> & WithInitialData<InfiniteData<TQueryFnData, TPageParam>> & TExtra): DeclaredInfiniteQuery<TQueryFnData, TError, TData, TQueryKey, TPageParam> & WithInitialData<InfiniteData<TQueryFnData, TPageParam>> & TExtra & QueryKeyWithDataTag<TQueryKey, InfiniteData<TQueryFnData>, TError>;
    <TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown>(options: WithoutSkipToken<DeclaredInfiniteQuery<TQueryFnData, TError, TData, TQueryKey, TPageParam>, TQueryFnData, TQueryKey, TPageParam> & TExtra): WithoutSkipToken<DeclaredInfiniteQuery<TQueryFnData, TError, TData, TQueryKey, TPageParam>, TQueryFnData, TQueryKey, TPageParam> & TExtra & QueryKeyWithDataTag<TQueryKey, InfiniteData<TQueryFnData>, TError>;
    <TQueryFnData, TError = DefaultError, TData = InfiniteData<TQueryFnData>, TQueryKey extends QueryKey = QueryKey, TPageParam = unknown>(options: DeclaredInfiniteQuery<TQueryFnData, TError, TData, TQueryKey, TPageParam> & TExtra): DeclaredInfiniteQuery<TQueryFnData, TError, TData, TQueryKey, TPageParam> & TExtra & QueryKeyWithDataTag<TQueryKey, InfiniteData<TQueryFnData>, TError>;
}
declare const queryOptions: QueryOptionsHelper;
declare const infiniteQueryOptions: InfiniteQueryOptionsHelper;
declare function mutationOptions<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown>(options: WithRequired<MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>, "mutationKey">): WithRequired<MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>, "mutationKey">;
declare function mutationOptions<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown>(options: Omit<MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>, "mutationKey">): Omit<MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>, "mutationKey">;
type Known<T, TFallback> = unknown extends T ? TFallback : T;
interface Types<TQueryFnData = any, TError = any, TData = any, TQueryKey = any> {
    queryFnData: TQueryFnData;
    error: TError;
    data: TData;
    key: TQueryKey;
}
type QueryListTypes<T> = T extends readonly [
    infer TQueryFnData,
    (infer TError)?,
    (infer TData)?
] ? Spelled<TQueryFnData, TError, TData> : "queryKey" extends keyof T ? Inferred<T> : T extends {
    queryFnData?: infer TQueryFnData;
    error?: infer TError;
    data?: infer TData;
} ? Spelled<TQueryFnData, TError, TData> : Spelled<unknown, unknown, unknown>;
type Spelled<TQueryFnData, TError, TData> = Types<TQueryFnData, Known<TError, DefaultError>, Known<TData, TQueryFnData>, QueryKey>;
type Inferred<T> = T extends {
    queryFn?: QueryFunction<infer TQueryFnData, infer TKey> | SkipToken;
} ? Types<TQueryFnData, ErrorOf<T>, Selected<T, TQueryFnData>, TKey> : Spelled<unknown, unknown, unknown>;
type ErrorOf<T> = T extends {
    throwOnError?: boolean | ((error: infer TError, query: any) => boolean);
} ? Known<TError, DefaultError> : DefaultError;
type Selected<T, TQueryFnData> = "select" extends keyof T ? T extends {
    select?: (data: any) => infer TData;
} ? TData : TQueryFnData : TQueryFnData;
type EntryOptions<T extends Types> = Omit<QueryObserverOptions<T["queryFnData"], T["error"], T["data"], T["queryFnData"], T["key"]>, "placeholderData" | "suspense"> & {
    placeholderData?: T["queryFnData"] | QueriesPlaceholderDataFunction<T["queryFnData"]>;
};
type HasInitialData<T> = T extends {
    initialData: infer TInitial;
} ? undefined extends (TInitial extends () => infer TReturned ? TReturned : TInitial) ? false : true : false;
type EntryResult<T> = T extends unknown ? HasInitialData<T> extends true ? DefinedQueryObserverResult<QueryListTypes<T>["data"], QueryListTypes<T>["error"]> : QueryObserverResult<QueryListTypes<T>["data"], QueryListTypes<T>["error"]> : never;
type QueryListEntry<T> = T extends unknown ? EntryOptions<QueryListTypes<T>> : never;
type QueriesOptions<T extends any[]> = [
    T
] extends [
    never
] ? T : {
    [I in keyof T]: QueryListEntry<T[I]>;
};
type QueriesResults<T extends any[]> = {
    [I in keyof T]: EntryResult<T[I]>;
};
interface Totals {
    reads: number;
    hits: number;
    staleHits: number;
    fetches: number;
    fetchTime: number;
    backgroundFetches: number;
    backgroundErrors: number;
}
interface Metrics extends Readonly<Totals> {
    readonly cacheHitRatio: number | null;
    readonly meanFetchTime: number | null;
    readonly staleDataRatio: number | null;
    readonly backgroundErrorRate: number | null;
}
interface MetricsTracker {
    getSnapshot: () => Metrics;
    subscribe: (listener: (metrics: Metrics) => void) => () => void;
    reset: () => Metrics;
    stop: () => void;
}
declare function trackMetrics(client: QueryClient): MetricsTracker;
type BoundaryStates = (query: AnyQuery) => SentState | undefined;
interface Boundary {
    outer: BoundaryStates | undefined;
    hasChildren: boolean;
}
declare function hydrateBoundary(client: QueryClient, dehydratedState: Partial<DehydratedState>, options: HydrateOptions | undefined, { outer, hasChildren }: Boundary): {
    states: BoundaryStates;
    commit(): void;
};
declare function noteRenderWrites(client: QueryClient): () => void;
interface ServedRender {
    readonly isServer: boolean;
    readonly waits?: boolean;
    readonly boundaries?: BoundaryStates;
    readonly trustsCache?: boolean;
    readonly hidesRefetch?: boolean;
}
declare function servedResult(observer: AnyQueryObserver, options: AnyObserverOptions, render: ServedRender): QueryObserverResult<any, any>;
declare function isOutdated(served: QueryObserverResult<any, any>, observer: AnyQueryObserver): boolean;
declare function servedList<TCombinedResult>(observer: QueriesObserver<TCombinedResult>, queries: readonly AnyObserverOptions[], combine: ((results: QueryObserverResult[]) => TCombinedResult) | undefined, render: ServedRender): ListRender<TCombinedResult>;
interface Source<TOptions, TResult> {
    subscribe(listener: () => void): () => void;
    setOptions(options: TOptions, mode: SourceMode): void;
    getCurrentResult(): TResult;
    getServedResult?(render: ServedRender): TResult;
    errorToThrow?(): {
        error: unknown;
    } | undefined;
    load?(): Promise<unknown> | undefined;
    getQuery?(): AnyQuery;
    readonly actions?: readonly string[];
}
type SourceMode = "optimistic" | "isRestoring" | undefined;
type SourceFactory<TOptions, TResult> = (client: QueryClient, options: TOptions, mode: SourceMode) => Source<TOptions, TResult>;
type StartMutation<TData = unknown, TError = DefaultError, TVariables = void, TOnMutateResult = unknown> = (...args: MutateFunctionRest<TData, TError, TVariables, TOnMutateResult>) => void;
type MutationHookResult<TData = unknown, TError = DefaultError, TVariables = unknown, TOnMutateResult = unknown> = Override<MutationObserverResult<TData, TError, TVariables, TOnMutateResult>, {
    mutate: StartMutation<TData, TError, TVariables, TOnMutateResult>;
}> & {
    mutateAsync: MutateFunction<TData, TError, TVariables, TOnMutateResult>;
};
type AnyOptions$1 = MutationObserverOptions<any, any, any, any>;
declare function mutationSource(client: QueryClient, options: AnyOptions$1): WithRequired<Source<AnyOptions$1, any>, "errorToThrow">;
type MutationTypeFromResult<TResult> = [
    TResult
] extends [
    MutationState<infer TData, infer TError, infer TVariables, infer TOnMutateResult>
] ? Mutation<TData, TError, TVariables, TOnMutateResult> : Mutation;
interface MutationStateOptions<TResult = MutationState, TMutation = MutationTypeFromResult<TResult>> {
    filters?: MutationFilters;
    select?: (mutation: TMutation) => TResult;
}
interface TypedMutationStateOptions<TData, TVariables, TOnMutateResult, TError, TResult> {
    filters: MutationOptions<TData, TError, TVariables, TOnMutateResult> & Omit<MutationFilters<TData, TError, TVariables, TOnMutateResult>, "mutationKey"> & {
        mutationKey: MutationKey;
    };
    select?: (mutation: Mutation<TData, TError, TVariables, TOnMutateResult>) => TResult;
}
type AnyOptions = MutationStateOptions<any, any>;
declare function mutationStateSource(client: QueryClient, current?: AnyOptions): Source<AnyOptions | undefined, any[]> & {
    resultFor(options: AnyOptions): any[];
    getServedResult(): any[];
};
export { HttpError as $, type AutoSyncResult as A, type BoundaryStates as B, type CacheMode as C, type DataTag as D, type DefaultedQueryObserverOptions as E, type FilterVerb as F, type DefinedInfiniteQueryObserverResult as G, type DefinedQueryObserverResult as H, type InvalidateQueryFilters as I, type DehydrateOptions as J, type DehydratedState as K, type DistributiveOmit as L, type MutationFilters as M, type DraftProvider as N, type EnsureInfiniteQueryDataOptions as O, type EnsureQueryDataOptions as P, QueryClient as Q, type RemoteStateOptions as R, type Source as S, type FetchInfiniteQueryOptions as T, type FetchNextPageOptions as U, type FetchPreviousPageOptions as V, type FetchQueryOptions as W, type FetchStatus as X, type FocusManager as Y, type GetNextPageParamFunction as Z, type GetPreviousPageParamFunction as _, type SourceMode as a, type Override as a$, type HttpInit as a0, type HttpMutationInit as a1, type HttpMutationOptions as a2, type HttpQueryKey as a3, type HttpQueryOptions as a4, type HydrateOptions as a5, type InferDataFromTag as a6, type InferErrorFromTag as a7, type InfiniteData as a8, type InfiniteQueryExecuteOptions as a9, type MutationCacheConfig as aA, type MutationCacheNotifyEvent as aB, type MutationFunction as aC, type MutationFunctionContext as aD, type MutationHookResult as aE, type MutationMeta as aF, MutationObserver as aG, type MutationObserverBaseResult as aH, type MutationObserverErrorResult as aI, type MutationObserverIdleResult as aJ, type MutationObserverLoadingResult as aK, type MutationObserverOptions as aL, type MutationObserverResult as aM, type MutationObserverSuccessResult as aN, type MutationOptions as aO, type MutationScope as aP, type MutationState as aQ, type MutationStateOptions as aR, type MutationStatus as aS, type MutationTypeFromResult as aT, type NetworkMode as aU, type NonUndefinedGuard as aV, type NotifyEvent as aW, type NotifyEventType as aX, type NotifyOnChangeProps as aY, type OmitKeyof as aZ, type OnlineManager as a_, InfiniteQueryObserver as aa, type InfiniteQueryObserverBaseResult as ab, type InfiniteQueryObserverLoadingErrorResult as ac, type InfiniteQueryObserverLoadingResult as ad, type InfiniteQueryObserverOptions as ae, type InfiniteQueryObserverPendingResult as af, type InfiniteQueryObserverPlaceholderResult as ag, type InfiniteQueryObserverRefetchErrorResult as ah, type InfiniteQueryObserverResult as ai, type InfiniteQueryObserverSuccessResult as aj, type InfiniteQueryOptionsHelper as ak, type InfiniteQueryPageParamsOptions as al, type InitialDataFunction as am, type InitialPageParam as an, type InvalidateOptions as ao, type InvalidationTargets as ap, type LayerUpdater as aq, type ManagedTimerId as ar, type MaybeInitialData as as, type Metrics as at, type MetricsTracker as au, type MutateFunction as av, type MutateFunctionRest as aw, type MutateOptions as ax, Mutation as ay, MutationCache as az, type ServedRender as b, defaultScheduler as b$, type PageContext as b0, type PaginationFields as b1, PaginationObserver as b2, type PaginationOptions as b3, type PaginationResult as b4, type Patch as b5, type PlaceholderDataFunction as b6, QueriesObserver as b7, type QueriesOptions as b8, type QueriesPlaceholderDataFunction as b9, type QueryOptionsHelper as bA, type QueryPersister as bB, type QueryStatus as bC, type RefetchOptions as bD, type RefetchQueryFilters as bE, type Register as bF, type ResetOptions as bG, type ResultOptions as bH, type SaveContext as bI, type SetDataOptions as bJ, type SkipToken as bK, type StaleTime as bL, type StaleTimeFunction as bM, type StartMutation as bN, type ThrowOnError as bO, type TimeoutCallback as bP, type TimeoutManager as bQ, type TimeoutProvider as bR, type TypedMutationStateOptions as bS, type UnsetMarker as bT, type Updater as bU, type WithInitialData as bV, type WithRequired as bW, type WithoutSkipToken as bX, allowsRetry as bY, dataTagErrorSymbol as bZ, dataTagSymbol as b_, type QueriesResults as ba, Query as bb, type QueryBooleanOption as bc, QueryCache as bd, type QueryCacheConfig as be, type QueryCacheNotifyEvent as bf, type QueryClientConfig as bg, type QueryExecuteOptions as bh, type QueryFunction as bi, type QueryFunctionContext as bj, type QueryKey as bk, type QueryKeyHashFunction as bl, type QueryKeyWithDataTag as bm, type QueryListEntry as bn, type QueryListTypes as bo, type QueryMeta as bp, QueryObserver as bq, type QueryObserverBaseResult as br, type QueryObserverLoadingErrorResult as bs, type QueryObserverLoadingResult as bt, type QueryObserverOptions as bu, type QueryObserverPendingResult as bv, type QueryObserverPlaceholderResult as bw, type QueryObserverRefetchErrorResult as bx, type QueryObserverSuccessResult as by, type QueryOptions as bz, type RemoteState as c, defaultShouldDehydrateMutation as c0, defaultShouldDehydrateQuery as c1, dehydrate as c2, dehydrateQuery as c3, delayOf as c4, environmentManager as c5, experimental_streamedQuery as c6, focusManager as c7, hashKey as c8, httpMutation as c9, serializeState as cA, servedList as cB, servedResult as cC, shouldThrowError as cD, skipToken as cE, streamedMutation as cF, streamedQuery as cG, timeoutManager as cH, trackMetrics as cI, unsetMarker as cJ, httpQuery as ca, hydrate as cb, hydrateBoundary as cc, infiniteQueryOptions as cd, isCancelledError as ce, isOutdated as cf, isServer as cg, isTemporaryId as ch, keepPreviousData as ci, matchMutation as cj, matchQuery as ck, mergeThreeWay as cl, mutationOptions as cm, mutationSource as cn, mutationStateSource as co, noop as cp, noteRenderWrites as cq, notifyManager as cr, onlineManager as cs, optimisticCreate as ct, optimisticDelete as cu, optimisticUpdate as cv, parseState as cw, partialMatchKey as cx, queryOptions as cy, replaceEqualDeep as cz, type SetRemoteState as d, type QueryFilters as e, type SourceFactory as f, type QueryObserverResult as g, type QueriesObserverOptions as h, type MutationKey as i, type SaveStatus as j, type AnyQuery as k, type AnyMutation as l, type RetryOptions as m, type QueryState as n, type AnyDataTag as o, type AutoSaveOptions as p, type AutoSaveResult as q, AutoSyncObserver as r, type AutoSyncOptions as s, type CancelOptions as t, CancelledError as u, type DeclaredInfiniteQuery as v, type DeclaredQuery as w, type DefaultError as x, type DefaultOptions as y, type DefaultedInfiniteQueryObserverOptions as z };
