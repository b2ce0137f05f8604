// The lite entry: a strict subset of the main one, which shares its types and none of its code.
export { PaginationObserver } from './paginationObserver'
export { QueryClient } from './queryClient'
export { QueryObserver } from './queryObserver'

export type { QueryKey } from '../keys/key'
export type { DefaultError, Register } from '../runtime/register'
export type { PageContext, PaginationOptions, PaginationResult } from './paginationTypes'
export type {
  DefinedQueryObserverResult,
  FetchQueryOptions,
  QueryClientConfig,
  QueryFunctionContext,
  QueryObserverOptions,
  QueryObserverResult,
} from './queryTypes'
