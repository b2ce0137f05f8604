// Not marked 'use client', so that server components can use the core and the options helpers.
export * from '@freshet/query-core'

// Named one by one: bundlers refuse `export *` across a client boundary.
export {
  HydrationBoundary,
  IsRestoringProvider,
  QueryClientContext,
  QueryClientProvider,
  QueryErrorResetBoundary,
  useAutoSave,
  useAutoSync,
  useEntity,
  useInfiniteQuery,
  useIsFetching,
  useIsMutating,
  useIsRestoring,
  useMutation,
  useMutationState,
  useOutbox,
  usePagination,
  usePrefetchInfiniteQuery,
  usePrefetchQuery,
  useQueries,
  useQuery,
  useQueryClient,
  useQueryErrorResetBoundary,
  useRemoteState,
  useSuspenseInfiniteQuery,
  useSuspenseQueries,
  useSuspenseQuery,
} from './client'
export { infiniteQueryOptions } from './queries/infiniteQueryOptions'
export { queryOptions } from './queries/queryOptions'

export type { HydrationBoundaryProps } from './context/HydrationBoundary'
export type { QueryClientProviderProps } from './context/QueryClientProvider'
export type {
  QueryErrorClearResetFunction,
  QueryErrorIsResetFunction,
  QueryErrorResetBoundaryFunction,
  QueryErrorResetBoundaryProps,
  QueryErrorResetFunction,
} from './context/QueryErrorResetBoundary'
export type * from './mutations/mutationTypes'
export type * from './queries/infiniteQueryOptions'
export type * from './queries/suspenseList'
export type * from './queries/queryOptions'
export type * from './queries/queryResult'
