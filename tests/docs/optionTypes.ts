// One type for each section of docs/options.md, named after its heading.
import type * as Core from '@freshet/query-core'
import type { PersistOptions, SyncTabsOptions } from '@freshet/query-persist'
import type * as React from '@freshet/react-query'
import type * as Solid from '@freshet/solid-query'
import type * as Vue from '@freshet/vue-query'
import type { ComputedRef } from 'vue'

type Keys<T> = T extends unknown ? keyof T : never
type Given<TFunction extends (options: never) => unknown> = Keys<Parameters<TFunction>[0]>
type QueryKeys = keyof Core.QueryObserverOptions
type MutationKeys = keyof Core.MutationObserverOptions

export type Queries = Exclude<QueryKeys, 'maxPages' | 'refetchPages'>
export type InfiniteQueries = Exclude<keyof Core.InfiniteQueryObserverOptions, Queries>
export type Pagination = Exclude<Keys<Core.PaginationOptions>, QueryKeys>
export type ListsOfQueries = Exclude<Given<typeof React.useQueries>, 'subscribed'>
export type Mutations = MutationKeys
export type Client = keyof (Core.QueryClientConfig & Core.DefaultOptions)
export type Caches = keyof (Core.QueryCacheConfig & Core.MutationCacheConfig)
export type Filters = keyof (Core.QueryFilters & Core.MutationFilters)
export type ClientMethods =
  | keyof (Core.RefetchOptions & Core.CancelOptions & Core.SetDataOptions)
  | Exclude<keyof Core.InvalidateQueryFilters, Filters>
  | Exclude<Keys<Core.EnsureInfiniteQueryDataOptions>, Queries | InfiniteQueries>
export type MutationState = keyof Core.MutationStateOptions
export type Hydration =
  | keyof (Core.DehydrateOptions & Core.HydrateOptions & Core.ParseStateOptions)
  | keyof NonNullable<Core.HydrateOptions['defaultOptions']>
export type ListHelpers = Exclude<
  Given<typeof Core.optimisticCreate | typeof Core.optimisticUpdate | typeof Core.optimisticDelete>,
  MutationKeys
>
export type Entities =
  | keyof (Core.EntityOptions<object> & Core.EntityListOptions<object, string, string>)
  | Exclude<Given<Core.Entity<object>['create' | 'update']>, MutationKeys>
export type HTTP =
  | 'method'
  | 'body'
  | 'headers'
  | 'pageParamName'
  | Exclude<Given<typeof Core.httpMutation> | keyof Core.HttpRequestInit, keyof RequestInit>
export type Streams = Given<typeof Core.streamedQuery | typeof Core.streamedMutation>
export type Subscriptions = keyof Core.SubscriptionOptions
export type FewerRequests = keyof (Core.BatchedFetcherOptions<object> & Core.LimitCacheOptions)
export type Autosave =
  | keyof (Core.AutoSyncOptions & Core.AutoSaveOptions)
  | keyof NonNullable<Core.AutoSyncOptions['autoSaveOptions']>
export type RemoteState = keyof Core.RemoteStateOptions<object>
export type StorageAndTabs = keyof (PersistOptions & SyncTabsOptions)
export type Bindings = Exclude<
  keyof React.UseQueryOptions | keyof Solid.QueryOptions | (Keys<Vue.UseQueryOptions> & string),
  QueryKeys | keyof ComputedRef
>
export type VuePlugin = Keys<Vue.VueQueryPluginOptions>
