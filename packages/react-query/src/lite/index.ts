// Not marked 'use client', so that server components can use the client.
export * from '@freshet/query-core/lite'

// Named one by one: bundlers refuse `export *` across a client boundary.
export {
  QueryClientProvider,
  useMutation,
  usePagination,
  useQuery,
  useQueryClient,
} from './liteClient'

export type { UseQueryOptions } from './hooks'
export type { UseMutationOptions, UseMutationResult } from './mutationTypes'
export type { QueryClientProviderProps } from './QueryClientProvider'
export type {
  DefinedQueryObserverResult as DefinedUseQueryResult,
  QueryObserverResult as UseQueryResult,
} from '@freshet/query-core/lite'
