export * from '@freshet/query-core'

// Named, since they take the place of the core's exports of the same names.
export { useIsMutating, useMutation, useMutationState } from './mutations'
export type { MutationStateOptions, UseIsMutatingFilters } from './mutations'
export { infiniteQueryOptions, mutationOptions, queryOptions } from './options'
export type {
  DefinedInitialDataInfiniteOptions,
  DefinedInitialDataInfiniteOptionsWithDataTag,
  DefinedInitialQueryOptions,
  DefinedInitialQueryOptionsWithDataTag,
  MutationOptions,
  QueryOptions,
  UndefinedInitialDataInfiniteOptions,
  UndefinedInitialDataInfiniteOptionsWithDataTag,
  UndefinedInitialQueryOptions,
  UndefinedInitialQueryOptionsWithDataTag,
  UseInfiniteQueryOptions,
  UseMutationOptions,
  UsePaginationOptions,
  UsePrefetchInfiniteQueryOptions,
  UsePrefetchQueryOptions,
  UseQueryOptions,
  VueQueryEnabledOption,
} from './options'
export { registerMutations, useOutbox } from './outbox'
export { MutationCache, QueryCache, QueryClient } from './queryClient'

export * from './autosave'
export * from './entities'
export * from './plugin'
export * from './queries'
export type * from './queryList'
export type { DefaultOptions, QueryClientConfig } from './refMethods'
export type * from './results'
