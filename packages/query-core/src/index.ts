export { AutoSyncObserver } from './features/autosave/autoSyncObserver'
export type {
  AutoSaveOptions,
  AutoSaveResult,
  AutoSyncOptions,
  AutoSyncResult,
  DraftConflict,
  DraftProvider,
  SaveContext,
  SaveStatus,
} from './features/autosave/autoSyncTypes'
export { mergeThreeWay } from './features/autosave/mergeThreeWay'
export type {
  RemoteState,
  RemoteStateOptions,
  SetRemoteState,
} from './features/autosave/remoteState'

export type { DefaultOptions } from './client/defaults'
export type * from './client/fetchOptions'
export type { DehydrateOptions, HydrateOptions } from './client/hydrationOptions'
export { QueryClient, type QueryClientConfig } from './client/queryClient'

export {
  defaultShouldDehydrateMutation,
  defaultShouldDehydrateQuery,
  dehydrate,
  dehydrateQuery,
} from './features/hydration/dehydrate'
export type { DehydratedState } from './features/hydration/dehydratedState'
export { hydrate } from './features/hydration/hydrate'
export { parseState, type ParseStateOptions } from './features/hydration/parseState'
export { serializeState } from './features/hydration/serializeState'

export { hashKey } from './keys/hash'
export { dataTagErrorSymbol, dataTagSymbol, unsetMarker } from './keys/key'
export type {
  AnyDataTag,
  DataTag,
  InferDataFromTag,
  InferErrorFromTag,
  MutationKey,
  QueryKey,
  QueryKeyWithDataTag,
  UnsetMarker,
} from './keys/key'
export { partialMatchKey } from './keys/match'

export { defineEntity } from './features/entities/defineEntity'
export { EntityObserver } from './features/entities/entityObserver'
export type {
  Entity,
  EntityCountOptions,
  EntityId,
  EntityListOptions,
  EntityOptions,
} from './features/entities/entityTypes'
export type { EntityDescription } from './query/describer'
export { optimisticCreate } from './features/lists/optimisticCreate'
export { optimisticDelete } from './features/lists/optimisticDelete'
export { optimisticUpdate } from './features/lists/optimisticUpdate'
export { isTemporaryId, resolveId, stableId } from './features/temporaryIds/temporaryIds'

export {
  OutboxObserver,
  type OutboxResult,
  type OutboxStatus,
} from './features/outbox/outboxObserver'
export type { OutboxWrite } from './features/outbox/outboxWrite'
export { registerMutations } from './features/outbox/registerMutations'

export { matchMutation, type MutationFilters } from './mutation/filters'
export { Mutation } from './mutation/mutation'
export {
  MutationCache,
  type MutationCacheConfig,
  type MutationCacheNotifyEvent,
} from './mutation/mutationCache'
export type {
  InvalidationTargets,
  LayerUpdater,
  MutationFunction,
  MutationFunctionContext,
  MutationMeta,
  MutationOptions,
  MutationScope,
  Patch,
} from './mutation/options'
export type { MutationState, MutationStatus } from './mutation/state'

export { keepPreviousData } from './observers/dataView'
export type { DeclaredMutation } from './observers/declaredMutation'
export { InfiniteQueryObserver } from './observers/infiniteQueryObserver'
export type * from './observers/infiniteQueryResult'
export { MutationObserver, type MutationObserverOptions } from './observers/mutationObserver'
export type * from './observers/mutationResult'
export {
  MutationStateObserver,
  type MutationStateOptions,
  type MutationTypeFromResult,
  type TypedMutationStateOptions,
} from './observers/mutationStateObserver'
export type {
  DefaultedInfiniteQueryObserverOptions,
  DefaultedQueryObserverOptions,
  InfiniteQueryObserverOptions,
  NotifyOnChangeProps,
  PlaceholderDataFunction,
  QueriesPlaceholderDataFunction,
  QueryBooleanOption,
  QueryObserverOptions,
  ThrowOnError,
} from './observers/observerOptions'
export { QueriesObserver, type QueriesObserverOptions } from './observers/queriesObserver'
export { QueryObserver } from './observers/queryObserver'
export type {
  DefinedQueryObserverResult,
  QueryObserverBaseResult,
  QueryObserverLoadingErrorResult,
  QueryObserverLoadingResult,
  QueryObserverPendingResult,
  QueryObserverPlaceholderResult,
  QueryObserverRefetchErrorResult,
  QueryObserverResult,
  QueryObserverSuccessResult,
} from './observers/queryResult'

export { matchQuery, type QueryFilters } from './query/filters'
export type {
  CacheMode,
  InitialDataFunction,
  QueryKeyHashFunction,
  QueryOptions,
  RefetchOptions,
  ResultOptions,
  SetDataOptions,
  StaleTime,
  StaleTimeFunction,
  Updater,
} from './query/options'
export type {
  GetNextPageParamFunction,
  GetPreviousPageParamFunction,
  InfiniteData,
  InfiniteQueryPageParamsOptions,
  InitialPageParam,
} from './query/pages'
export { Query } from './query/query'
export { QueryCache, type QueryCacheConfig, type QueryCacheNotifyEvent } from './query/queryCache'
export { skipToken } from './query/queryFunction'
export type {
  QueryFunction,
  QueryFunctionContext,
  QueryMeta,
  QueryPersister,
  SkipToken,
} from './query/queryFunction'
export type { FetchStatus, QueryState, QueryStatus } from './query/state'

export { noop, shouldThrowError } from './runtime/callbacks'
export { CancelledError, isCancelledError, type CancelOptions } from './runtime/cancelledError'
export { environmentManager, isServer } from './runtime/environment'
export { focusManager, type FocusManager } from './runtime/focusManager'
export type { NotifyEvent, NotifyEventType } from './runtime/notifyingCache'
export { defaultScheduler, notifyManager } from './runtime/notifyManager'
export { onlineManager, type OnlineManager } from './runtime/onlineManager'
export type { DefaultError, Register } from './runtime/register'
export type { NetworkMode } from './runtime/retryLoop'
export { timeoutManager } from './runtime/timeoutManager'
export type {
  ManagedTimerId,
  TimeoutCallback,
  TimeoutManager,
  TimeoutProvider,
} from './runtime/timeoutManager'
export type * from './runtime/typeOperators'

export { replaceEqualDeep } from './sharing/replaceEqualDeep'

export { createHttpClient, type HttpClient } from './features/http/httpClient'
export { HttpError } from './features/http/httpError'
export {
  httpMutation,
  type HttpMutationInit,
  type HttpMutationOptions,
} from './features/http/httpMutation'
export type {
  HttpInfiniteQueryInit,
  HttpInfiniteQueryOptions,
} from './features/http/httpInfiniteQuery'
export { httpQuery, type HttpQueryOptions } from './features/http/httpQuery'
export type {
  HttpClientOptions,
  HttpHeaders,
  HttpInit,
  HttpParams,
  HttpRequestInit,
} from './features/http/options'
export type { HttpQueryKey } from './features/http/queryKey'
export { SchemaError, type Schema, type SchemaIssue } from './features/http/schema'
export { TimeoutError } from './features/http/timeLimit'

export type { ServerSentEvent } from './features/events/eventParser'
export { readEvents } from './features/events/readEvents'
export { subscribedQuery, type SubscribedQueryHelper } from './features/live/subscribedQuery'
export type { SubscriptionContext, SubscriptionOptions } from './features/live/subscriptionTypes'

export {
  batchedFetcher,
  type BatchedFetcher,
  type BatchedFetcherOptions,
} from './features/batching/batchedFetcher'
export { debounced } from './features/batching/debounced'
export { limitCache, type LimitCacheOptions } from './features/cacheLimit/limitCache'

export { PaginationObserver } from './features/pagination/paginationObserver'
export type * from './features/pagination/paginationTypes'

export { streamedMutation } from './features/streams/streamedMutation'
export { experimental_streamedQuery, streamedQuery } from './features/streams/streamedQuery'

export {
  queryOptions,
  infiniteQueryOptions,
  mutationOptions,
  type WithInitialData,
  type MaybeInitialData,
  type WithoutSkipToken,
  type DeclaredQuery,
  type DeclaredInfiniteQuery,
  type QueryOptionsHelper,
  type InfiniteQueryOptionsHelper,
} from './features/optionsHelpers/optionsHelpers'
export type * from './features/optionsHelpers/queryList'

export { trackMetrics, type Metrics, type MetricsTracker } from './features/metrics/metrics'

export type { MutationHookResult, StartMutation } from './bindings/mutationSource'
export { plainDraft } from './bindings/editableDraft/plainValues'
