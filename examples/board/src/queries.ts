// Options are plain objects, so every board shares these, whatever its framework.
import {
  httpQuery,
  infiniteQueryOptions,
  isTemporaryId,
  keepPreviousData,
  type QueryClient,
} from '@freshet/query-core'
import type { Faults, Task, TaskPage } from './model'

export const clientConfig = {
  defaultOptions: {
    queries: { staleTime: 30_000, retry: 2, retryDelay: 400 },
    // Retrying a write is safe here, as the server honours its idempotency key. With no `retry`,
    // a durable write would try for a minute before a 500 took it back.
    mutations: { retry: 2, retryDelay: 200 },
  },
}

export const tasksQuery = (search: string) =>
  infiniteQueryOptions({
    queryKey: ['tasks', search],
    queryFn({ pageParam, signal }) {
      const params = new URLSearchParams({ search })
      if (pageParam !== null) params.set('cursor', String(pageParam))
      // The signal is what cancels the request for a search that has been typed over.
      return httpQuery<TaskPage>(`/api/tasks?${params}`).queryFn({ signal })
    },
    initialPageParam: null as TaskPage['nextCursor'],
    getNextPageParam: (page) => page.nextCursor,
    placeholderData: keepPreviousData,
  })

export const taskQuery = (id: number) => httpQuery<Task>(`/api/tasks/${id}`)

export function prefetchTask(client: QueryClient, id: number): void {
  if (!isTemporaryId(id)) void client.prefetchQuery(taskQuery(id))
}

export const faultsQuery = { ...httpQuery<Faults>('/api/faults'), cacheMode: 'volatile' as const }
