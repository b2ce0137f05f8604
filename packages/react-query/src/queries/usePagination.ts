import {
  PaginationObserver,
  type DefaultError,
  type PaginationOptions,
  type PaginationResult,
  type QueryClient,
} from '@freshet/query-core'
import { useQueryObserver } from './useQueryObserver'

/**
 * Shows one of many numbered or cursor pages, and keeps it on screen while the next loads.
 *
 * @example
 * usePagination({ queryKey: ['tasks'], queryFn: ({ pageId }) => fetchTasks(pageId), getPageCount })
 */
export function usePagination<TPage, TError = DefaultError, TData = TPage, TPageParam = number>(
  options: PaginationOptions<TPage, TError, TData, TPageParam>,
  queryClient?: QueryClient,
): PaginationResult<TData, TError> {
  return useQueryObserver(PaginationObserver, options, queryClient)
}
