import { S as Source, a as SourceMode, b as ServedRender, Q as QueryClient, A as AutoSyncResult, R as RemoteStateOptions, c as RemoteState, d as SetRemoteState, e as QueryFilters, M as MutationFilters, f as SourceFactory, g as QueryObserverResult, h as QueriesObserverOptions, i as MutationKey, j as SaveStatus, k as AnyQuery, l as AnyMutation, C as CacheMode, m as RetryOptions, F as FilterVerb, I as InvalidateQueryFilters, n as QueryState } from "./index-CLG_2fUg.js";
export { o as AnyDataTag, p as AutoSaveOptions, q as AutoSaveResult, r as AutoSyncObserver, s as AutoSyncOptions, B as BoundaryStates, t as CancelOptions, u as CancelledError, D as DataTag, v as DeclaredInfiniteQuery, w as DeclaredQuery, x as DefaultError, y as DefaultOptions, z as DefaultedInfiniteQueryObserverOptions, E as DefaultedQueryObserverOptions, G as DefinedInfiniteQueryObserverResult, H as DefinedQueryObserverResult, J as DehydrateOptions, K as DehydratedState, L as DistributiveOmit, N as DraftProvider, O as EnsureInfiniteQueryDataOptions, P as EnsureQueryDataOptions, T as FetchInfiniteQueryOptions, U as FetchNextPageOptions, V as FetchPreviousPageOptions, W as FetchQueryOptions, X as FetchStatus, Y as FocusManager, Z as GetNextPageParamFunction, _ as GetPreviousPageParamFunction, $ as HttpError, a0 as HttpInit, a1 as HttpMutationInit, a2 as HttpMutationOptions, a3 as HttpQueryKey, a4 as HttpQueryOptions, a5 as HydrateOptions, a6 as InferDataFromTag, a7 as InferErrorFromTag, a8 as InfiniteData, a9 as InfiniteQueryExecuteOptions, aa as InfiniteQueryObserver, ab as InfiniteQueryObserverBaseResult, ac as InfiniteQueryObserverLoadingErrorResult, ad as InfiniteQueryObserverLoadingResult, ae as InfiniteQueryObserverOptions, af as InfiniteQueryObserverPendingResult, ag as InfiniteQueryObserverPlaceholderResult, ah as InfiniteQueryObserverRefetchErrorResult, ai as InfiniteQueryObserverResult, aj as InfiniteQueryObserverSuccessResult, ak as InfiniteQueryOptionsHelper, al as InfiniteQueryPageParamsOptions, am as InitialDataFunction, an as InitialPageParam, ao as InvalidateOptions, ap as InvalidationTargets, aq as LayerUpdater, ar as ManagedTimerId, as as MaybeInitialData, at as Metrics, au as MetricsTracker, av as MutateFunction, aw as MutateFunctionRest, ax as MutateOptions, ay as Mutation, az as MutationCache, aA as MutationCacheConfig, aB as MutationCacheNotifyEvent, aC as MutationFunction, aD as MutationFunctionContext, aE as MutationHookResult, aF as MutationMeta, aG as MutationObserver, aH as MutationObserverBaseResult, aI as MutationObserverErrorResult, aJ as MutationObserverIdleResult, aK as MutationObserverLoadingResult, aL as MutationObserverOptions, aM as MutationObserverResult, aN as MutationObserverSuccessResult, aO as MutationOptions, aP as MutationScope, aQ as MutationState, aR as MutationStateOptions, aS as MutationStatus, aT as MutationTypeFromResult, aU as NetworkMode, aV as NonUndefinedGuard, aW as NotifyEvent, aX as NotifyEventType, aY as NotifyOnChangeProps, aZ as OmitKeyof, a_ as OnlineManager, a$ as Override, b0 as PageContext, b1 as PaginationFields, b2 as PaginationObserver, b3 as PaginationOptions, b4 as PaginationResult, b5 as Patch, b6 as PlaceholderDataFunction, b7 as QueriesObserver, b8 as QueriesOptions, b9 as QueriesPlaceholderDataFunction, ba as QueriesResults, bb as Query, bc as QueryBooleanOption, bd as QueryCache, be as QueryCacheConfig, bf as QueryCacheNotifyEvent, bg as QueryClientConfig, bh as QueryExecuteOptions, bi as QueryFunction, bj as QueryFunctionContext, bk as QueryKey, bl as QueryKeyHashFunction, bm as QueryKeyWithDataTag, bn as QueryListEntry, bo as QueryListTypes, bp as QueryMeta, bq as QueryObserver, br as QueryObserverBaseResult, bs as QueryObserverLoadingErrorResult, bt as QueryObserverLoadingResult, bu as QueryObserverOptions, bv as QueryObserverPendingResult, bw as QueryObserverPlaceholderResult, bx as QueryObserverRefetchErrorResult, by as QueryObserverSuccessResult, bz as QueryOptions, bA as QueryOptionsHelper, bB as QueryPersister, bC as QueryStatus, bD as RefetchOptions, bE as RefetchQueryFilters, bF as Register, bG as ResetOptions, bH as ResultOptions, bI as SaveContext, bJ as SetDataOptions, bK as SkipToken, bL as StaleTime, bM as StaleTimeFunction, bN as StartMutation, bO as ThrowOnError, bP as TimeoutCallback, bQ as TimeoutManager, bR as TimeoutProvider, bS as TypedMutationStateOptions, bT as UnsetMarker, bU as Updater, bV as WithInitialData, bW as WithRequired, bX as WithoutSkipToken, bY as allowsRetry, bZ as dataTagErrorSymbol, b_ as dataTagSymbol, b$ as defaultScheduler, c0 as defaultShouldDehydrateMutation, c1 as defaultShouldDehydrateQuery, c2 as dehydrate, c3 as dehydrateQuery, c4 as delayOf, c5 as environmentManager, c6 as experimental_streamedQuery, c7 as focusManager, c8 as hashKey, c9 as httpMutation, ca as httpQuery, cb as hydrate, cc as hydrateBoundary, cd as infiniteQueryOptions, ce as isCancelledError, cf as isOutdated, cg as isServer, ch as isTemporaryId, ci as keepPreviousData, cj as matchMutation, ck as matchQuery, cl as mergeThreeWay, cm as mutationOptions, cn as mutationSource, co as mutationStateSource, cp as noop, cq as noteRenderWrites, cr as notifyManager, cs as onlineManager, ct as optimisticCreate, cu as optimisticDelete, cv as optimisticUpdate, cw as parseState, cx as partialMatchKey, cy as queryOptions, cz as replaceEqualDeep, cA as serializeState, cB as servedList, cC as servedResult, cD as shouldThrowError, cE as skipToken, cF as streamedMutation, cG as streamedQuery, cH as timeoutManager, cI as trackMetrics, cJ as unsetMarker } from "./index-CLG_2fUg.js";
type Trigger = "mount" | "suspense" | "options" | "focus" | "reconnect" | "interval" | "invalidation" | "follow-up";
interface DraftSource<TOptions, TResult> extends Source<TOptions, TResult> {
    resultFor(options: TOptions, mode: SourceMode, served?: ServedRender): TResult;
    isUrgent(): boolean;
}
declare function autoSyncSource(client: QueryClient, options: object, mode: SourceMode): DraftSource<object, AutoSyncResult>;
type Settable = RemoteState<any> & {
    setState: SetRemoteState<any>;
};
declare function remoteStateSource(client: QueryClient, options: RemoteStateOptions<any>, mode: SourceMode): DraftSource<RemoteStateOptions<any>, Settable>;
declare function isFetchingSource(client: QueryClient, filters: QueryFilters | undefined): Source<QueryFilters | undefined, number>;
declare function isMutatingSource(client: QueryClient, filters: MutationFilters | undefined): Source<MutationFilters | undefined, number>;
interface Signal {
    track(): void;
    fire(): void;
}
interface ViewShape {
    createSignal(): Signal;
    inner?(field: PropertyKey): ViewShape | undefined;
    rowKey?: string;
    onRead?(field: PropertyKey): void;
}
interface HookInputs<TOptions> {
    client: QueryClient;
    options: TOptions;
    isRestoring?: boolean;
}
interface LiveResultConfig<TOptions> {
    getInputs(): HookInputs<TOptions>;
    firstInputs?: HookInputs<TOptions>;
    shape: ViewShape;
    willConnect: boolean;
    served?: ServedRender;
    apply(change: () => void): void;
    onResult?(): void;
}
declare class LiveResult<TOptions, TResult> {
    #private;
    readonly view: {
        readonly current: TResult;
    };
    result: TResult;
    inputs: HookInputs<TOptions>;
    source: Source<TOptions, TResult>;
    served: ServedRender | undefined;
    constructor(createSource: SourceFactory<TOptions, TResult>, config: LiveResultConfig<TOptions>);
    get isConnected(): boolean;
    sync(given?: HookInputs<TOptions>): void;
    connect(inputs?: HookInputs<TOptions>): () => void;
    endHydration(): void;
}
declare function shapeOfDepth(depth: number, createSignal: () => Signal): ViewShape;
declare function readKeys<TOptions>(inputs: HookInputs<TOptions>): HookInputs<TOptions>;
declare const querySource: SourceFactory<object, QueryObserverResult>;
declare const infiniteQuerySource: SourceFactory<object, QueryObserverResult>;
declare const paginationSource: SourceFactory<object, QueryObserverResult>;
type ListOptions = QueriesObserverOptions<unknown> & {
    queries: readonly object[];
};
declare function queriesSource(client: QueryClient, options: ListOptions, mode: SourceMode): Source<ListOptions, unknown>;
type FetchCause = Trigger | "manual" | "query" | "prefetch" | "page" | "server";
type TraceOutcome = "success" | "error" | "cancelled" | "replaced" | "discarded" | "unneeded";
interface MutationName {
    readonly mutationId: number;
    readonly mutationKey: MutationKey | undefined;
}
interface TracedFetch {
    readonly queryHash: string;
    readonly cause: FetchCause;
    readonly invalidatedBy: readonly MutationName[];
    readonly hadData: boolean;
}
declare class Trace<TSubject = TracedFetch | MutationName> {
    readonly subject: TSubject;
    readonly startedAt: number;
    wasUnderWay: boolean;
    endedAt: number | undefined;
    outcome: TraceOutcome | undefined;
    error: unknown;
    readonly retries: Array<{
        at: number;
        failureCount: number;
        error: unknown;
    }>;
    readonly pauses: Array<{
        from: number;
        to: number | undefined;
    }>;
    pausedTime: number;
    constructor(subject: TSubject);
}
interface InspectedLayer {
    readonly mutation: AnyMutation | undefined;
    readonly hasSucceeded: boolean;
    readonly data: unknown;
}
interface InspectedDraft {
    readonly identity: object;
    readonly queryHash: string | undefined;
    readonly status: SaveStatus;
    readonly value: unknown;
    readonly base: unknown;
    readonly error: unknown;
    save(): void;
    discard(): void;
}
type WriteStage = "defaults" | "undo" | "network" | "turn" | "focus" | "server" | "callbacks";
type Stop$1 = () => void;
declare class InspectionPort {
    #private;
    constructor(client: QueryClient);
    trace(onStart: (trace: Trace) => void): Stop$1;
    confirmedData(query: AnyQuery): unknown;
    layerCount(query: AnyQuery): number;
    layersOf(query: AnyQuery): InspectedLayer[];
    stageOf(mutation: AnyMutation): WriteStage;
    isStored(mutation: AnyMutation): boolean;
    unsavedDrafts(): InspectedDraft[];
    onDraftChange(listener: () => void): Stop$1;
    holdFetches(query: AnyQuery): Stop$1;
}
interface KeptDraft {
    value: unknown;
    base: unknown;
    doubtful: unknown[];
}
interface DraftKeeper {
    take(queryHash: string): KeptDraft[];
    keep(queryHash: string, draft: KeptDraft | undefined, cacheMode: CacheMode | undefined): void;
}
type Outcome = {
    result: unknown;
} | {
    error: unknown;
};
interface Outbox {
    retryOptionsFor(mutation: AnyMutation): RetryOptions<any>;
    admit(mutation: AnyMutation): Promise<void>;
    attempt<T>(mutation: AnyMutation, send: () => Promise<T>): Promise<T>;
    end(mutation: AnyMutation, outcome: Outcome): Promise<void>;
    onDefaults(): void;
}
interface GatedFetch {
    readonly query: AnyQuery;
    readonly isForPage: boolean;
    readonly isForced: boolean;
    readonly signal: AbortSignal;
    isStillWanted(): boolean;
    load(): unknown;
    skip(): void;
}
type Stop = () => void;
declare class PersistencePort {
    #private;
    constructor(client: QueryClient);
    gateFetches(gate: (fetch: GatedFetch) => unknown, goesFirst: boolean): Stop;
    onFilters(verb: FilterVerb, listener: (filters: InvalidateQueryFilters) => void): Stop;
    onClear(listener: () => void): Stop;
    onPageHidden(listener: () => void): Stop;
    get isCollecting(): boolean;
    confirmedState(query: AnyQuery): QueryState<unknown, unknown>;
    isStreaming(query: AnyQuery): boolean;
    deferToWrites(query: AnyQuery): boolean;
    distrustFetch(query: AnyQuery): void;
    invalidate(query: AnyQuery, refetches: boolean): void;
    setOutbox(outbox: Outbox | undefined): void;
    identityOf(mutation: AnyMutation): {
        idempotencyKey: string;
        rank: number;
    };
    restore(mutation: AnyMutation, idempotencyKey: string, rank: number): void;
    abandon(mutations: AnyMutation[]): void;
    endWith(mutation: AnyMutation, outcome: Outcome): void;
    createdBy(mutation: AnyMutation): [
        temporaryId: string,
        realId: unknown
    ] | undefined;
    rememberRealId(temporaryId: string, realId: unknown): void;
    setDraftKeeper(keeper: DraftKeeper | undefined): void;
    recoverDrafts(): void;
}
export { AnyMutation, AnyQuery, AutoSyncResult, CacheMode, type DraftSource, type GatedFetch, type HookInputs, type InspectedDraft, InspectionPort, InvalidateQueryFilters, LiveResult, MutationFilters, MutationKey, PersistencePort, QueriesObserverOptions, QueryClient, QueryFilters, QueryObserverResult, QueryState, RemoteState, RemoteStateOptions, SaveStatus, ServedRender, SetRemoteState, type Signal, SourceFactory, SourceMode, Trace, type ViewShape, type WriteStage, autoSyncSource, infiniteQuerySource, isFetchingSource, isMutatingSource, paginationSource, queriesSource, querySource, readKeys, remoteStateSource, shapeOfDepth };
