export * from '@freshet/query-core'

export type { Accessor, Live, LiveList, LiveValue } from './bridge'
export {
  getQueryClientContext,
  setIsRestoringContext,
  setQueryClientContext,
  useHydrate,
  useIsRestoring,
  useIsRestoring as getIsRestoringContext,
  useQueryClient,
} from './context'
export type { HydrationBoundaryProps, QueryClientProviderProps } from './context'
export * from './autosave'
export * from './entities'
export * from './mutations'
export * from './queries'
export type * from './signatures'
