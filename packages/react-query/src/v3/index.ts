'use client'
// The API of react-query 3, as a translation over the main entry. Both share one cache.
import type * as core from '@freshet/query-core'

export {
  CancelledError,
  focusManager,
  isCancelledError,
  MutationCache,
  notifyManager,
  onlineManager,
} from '@freshet/query-core'
export type {
  CancelOptions,
  DehydratedState,
  InfiniteData,
  MutateOptions,
  MutationFunction,
  RefetchOptions,
  SetDataOptions,
} from '@freshet/query-core'
export { QueryClientProvider, QueryErrorResetBoundary, useQueryErrorResetBoundary } from '../client'
export * from './hooks'
export * from './hydration'
export { setLogger, type Logger } from './logger'
export {
  InfiniteQueryObserver,
  MutationObserver,
  QueriesObserver,
  QueryObserver,
} from './observers'
export type * from './options'
export { QueryCache, QueryClient, type QueryClientConfig } from './queryClient'
export type * from './results'
export { hashQueryKey, isError } from './values'

// Aliases, since a re-exported class would be declared as a value, which this entry does not have.
/** One key's entry in the cache. */
export type Query<
  TQueryFnData = unknown,
  TError = core.DefaultError,
  TData = TQueryFnData,
  TQueryKey extends core.QueryKey = core.QueryKey,
> = core.Query<TQueryFnData, TError, TData, TQueryKey>
/** One call of a mutation, in the cache. */
export type Mutation<
  TData = unknown,
  TError = core.DefaultError,
  TVariables = unknown,
  TContext = unknown,
> = core.Mutation<TData, TError, TVariables, TContext>
