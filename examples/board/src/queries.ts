// Options are plain objects, so every board shares these, whatever its framework.
import {
  infiniteQueryOptions,
  isTemporaryId,
  keepPreviousData,
  queryOptions,
  type QueryClient,
} from '@freshet/query-core'
import { api, shouldRetry } from './api'
import type { TaskPage } from './model'

export const clientConfig = {
  defaultOptions: {
    queries: { staleTime: 30_000, retry: shouldRetry, retryDelay: 400 },
    // Retrying a write is safe here, as the server honours its idempotency key.
    mutations: { retry: shouldRetry, retryDelay: 400 },
  },
}

export const tasksQuery = (search: string) =>
  infiniteQueryOptions({
    queryKey: ['tasks', search],
    // Taking the signal is what cancels the request for a search that has been typed over.
    queryFn: ({ pageParam, signal }) => api.listTasks(search, pageParam, signal),
    initialPageParam: null as TaskPage['nextCursor'],
    getNextPageParam: (page) => page.nextCursor,
    placeholderData: keepPreviousData,
  })

export const taskQuery = (id: number) =>
  queryOptions({ queryKey: ['task', id], queryFn: ({ signal }) => api.getTask(id, signal) })

export function prefetchTask(client: QueryClient, id: number): void {
  if (!isTemporaryId(id)) void client.prefetchQuery(taskQuery(id))
}

export const faultsQuery = queryOptions({ queryKey: ['faults'], queryFn: api.getFaults })
