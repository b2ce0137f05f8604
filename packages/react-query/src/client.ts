'use client'

export { useAutoSave, useAutoSync, useRemoteState } from './autosave/useAutoSync'
export { HydrationBoundary } from './context/HydrationBoundary'
export { IsRestoringProvider, useIsRestoring } from './context/IsRestoringProvider'
export {
  QueryClientContext,
  QueryClientProvider,
  useQueryClient,
} from './context/QueryClientProvider'
export {
  QueryErrorResetBoundary,
  useQueryErrorResetBoundary,
} from './context/QueryErrorResetBoundary'
export { useMutation } from './mutations/useMutation'
export { useIsMutating, useMutationState } from './mutations/useMutationState'
export { useEntity } from './queries/useEntity'
export { useOutbox } from './mutations/useOutbox'
export { useInfiniteQuery, useSuspenseInfiniteQuery } from './queries/useInfiniteQuery'
export { useIsFetching } from './queries/useIsFetching'
export { usePagination } from './queries/usePagination'
export { usePrefetchInfiniteQuery, usePrefetchQuery } from './queries/usePrefetchQuery'
export { useQueries, useSuspenseQueries } from './queries/useQueries'
export { useQuery, useSuspenseQuery } from './queries/useQuery'

// For the version 3 entry alone, which must share this file's contexts.
export { useQueryList } from './queries/useQueries'
export { useQueryObserver } from './queries/useQueryObserver'
export { useHydration } from './context/HydrationBoundary'
