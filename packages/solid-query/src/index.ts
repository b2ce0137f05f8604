export * from '@freshet/query-core'

export {
  IsRestoringProvider,
  QueryClientContext,
  QueryClientProvider,
  useIsRestoring,
  useQueryClient,
  type QueryClientProviderProps,
} from './context'
export { infiniteQueryOptions, QueryClient, queryOptions } from './options'
export type {
  DefaultOptions,
  DefinedInitialDataInfiniteOptions,
  DefinedInitialDataOptions,
  InfiniteQueryObserverOptions,
  InfiniteQueryOptions,
  MutationOptions,
  QueryClientConfig,
  QueryObserverOptions,
  QueryOptions,
  SolidOptions,
  UndefinedInitialDataInfiniteOptions,
  UndefinedInitialDataOptions,
  UseBaseQueryOptions,
  UseInfiniteQueryOptions,
  UseMutationOptions,
  UseQueryOptions,
} from './options'
export * from './autosave'
export * from './entities'
export * from './primitives'

// Each primitive and type also goes by a `create…` name.
export {
  useAutoSave as createAutoSave,
  useAutoSync as createAutoSync,
  useRemoteState as createRemoteState,
} from './autosave'
export { useEntity as createEntity } from './entities'
export {
  useInfiniteQuery as createInfiniteQuery,
  useIsFetching as createIsFetching,
  useIsMutating as createIsMutating,
  useMutation as createMutation,
  useMutationState as createMutationState,
  useOutbox as createOutbox,
  usePagination as createPagination,
  useQueries as createQueries,
  useQuery as createQuery,
} from './primitives'
export type {
  UseBaseQueryOptions as CreateBaseQueryOptions,
  UseInfiniteQueryOptions as CreateInfiniteQueryOptions,
  UseMutationOptions as CreateMutationOptions,
  UseQueryOptions as CreateQueryOptions,
} from './options'
export type {
  MutationHookResult as UseBaseMutationResult,
  MutationHookResult as CreateBaseMutationResult,
  MutationHookResult as UseMutationResult,
  MutationHookResult as CreateMutationResult,
  QueryObserverResult as UseBaseQueryResult,
  QueryObserverResult as CreateBaseQueryResult,
  QueryObserverResult as UseQueryResult,
  QueryObserverResult as CreateQueryResult,
  InfiniteQueryObserverResult as UseInfiniteQueryResult,
  InfiniteQueryObserverResult as CreateInfiniteQueryResult,
  MutateFunction as UseMutateAsyncFunction,
  MutateFunction as CreateMutateAsyncFunction,
  StartMutation as UseMutateFunction,
  StartMutation as CreateMutateFunction,
  DefinedQueryObserverResult as DefinedUseBaseQueryResult,
  DefinedQueryObserverResult as DefinedCreateBaseQueryResult,
  DefinedQueryObserverResult as DefinedUseQueryResult,
  DefinedQueryObserverResult as DefinedCreateQueryResult,
  DefinedInfiniteQueryObserverResult as DefinedUseInfiniteQueryResult,
  DefinedInfiniteQueryObserverResult as DefinedCreateInfiniteQueryResult,
} from '@freshet/query-core'
