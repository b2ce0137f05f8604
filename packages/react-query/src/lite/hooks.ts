import {
  PaginationObserver,
  QueryObserver,
  type DefaultError,
  type DefinedQueryObserverResult,
  type PaginationOptions,
  type PaginationResult,
  type QueryClient,
  type QueryKey,
  type QueryObserverOptions,
  type QueryObserverResult,
} from '@freshet/query-core/lite'
import { observeMutations } from './mutations'
import type { UseMutationOptions, UseMutationResult } from './mutationTypes'
import { useQueryClient } from './QueryClientProvider'
import { useEffect, useMemo, useSyncExternalStore } from './react'
import type { Store } from './store'

/** What `useQuery` takes. */
export type UseQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData extends TQueryFnData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = QueryObserverOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>

/** The body of every hook. Their signatures give the result its type. */
function useStore(create: (client: QueryClient) => unknown, options: object): any {
  const client = useQueryClient()
  // eslint-disable-next-line react-hooks/exhaustive-deps -- later options go through `setOptions`
  const store = useMemo(() => create(client) as Store, [client])
  // Both come before the subscription: React's snapshot is then the result that it rendered, and a
  // subscription that begins with this commit fetches with this render's options.
  store.resultWith(options)
  useEffect(() => store.setOptions(options))
  return useSyncExternalStore(store.subscribe, store.getCurrentResult, () =>
    store.resultWith(options, true),
  )
}

/**
 * Gives a query's data and status, and fetches when that is stale.
 *
 * @example
 * const { data, error, isPending } = useQuery({ queryKey: ['tasks'], queryFn: fetchTasks })
 */
export function useQuery<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData extends TQueryFnData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: UseQueryOptions<TQueryFnData, TError, TData, TQueryKey> & {
    initialData: Exclude<TQueryFnData, undefined>
  },
): DefinedQueryObserverResult<TData, TError>
export function useQuery<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData extends TQueryFnData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: UseQueryOptions<TQueryFnData, TError, TData, TQueryKey>,
): QueryObserverResult<TData, TError>
export function useQuery(options: UseQueryOptions<any, any, any, any>): unknown {
  return useStore((client) => new QueryObserver(client, options), options)
}

/**
 * Shows one of many numbered or cursor pages, and keeps it on screen while the next loads.
 *
 * @example
 * usePagination({ queryKey: ['tasks'], queryFn: ({ pageId }) => fetchTasks(pageId), getPageCount })
 */
export function usePagination<
  TPage,
  TError = DefaultError,
  TData extends TPage = TPage,
  TPageParam = number,
>(options: PaginationOptions<TPage, TError, TData, TPageParam>): PaginationResult<TData, TError> {
  return useStore((client) => new PaginationObserver(client, options), options)
}

/**
 * Gives a function that writes to the server, and the state of its latest call.
 *
 * @example
 * const { mutate, isPending } = useMutation({
 *   mutationFn: saveTask,
 *   onSettled: () => client.invalidateQueries({ queryKey: ['tasks'] }),
 * })
 */
export function useMutation<TData = unknown, TError = DefaultError, TVariables = void>(
  options: UseMutationOptions<TData, TError, TVariables>,
): UseMutationResult<TData, TError, TVariables> {
  return useStore((client) => observeMutations(client, options), options)
}
