'use client'
// The API of react-query 3, as a translation over the main entry. Both share one cache.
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
  Mutation,
  MutationFunction,
  Query,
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
