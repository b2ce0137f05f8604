// Options are plain objects, so every board shares these, whatever its framework.
import {
  defineEntity,
  httpQuery,
  infiniteQueryOptions,
  isTemporaryId,
  type QueryClient,
} from '@freshet/query-core'
import { TABS, type Faults, type Tab, type Task, type TaskPage } from './model'

export const clientConfig = {
  defaultOptions: {
    queries: { staleTime: 30_000, retry: 2, retryDelay: 400 },
    // Retrying a write is safe here, as the server honours its idempotency key. With no `retry`,
    // a durable write would try for a minute before a 500 took it back.
    mutations: { retry: 2, retryDelay: 200 },
  },
}

/** Each query below says how it holds tasks, so no write has to name a query. */
export const Tasks = defineEntity<Task>({ name: 'task' })

const isIn = (tab: Tab) => (task: Task) => tab === 'all' || task.done === (tab === 'done')

export const tasksQuery = (tab: Tab, search = '') =>
  infiniteQueryOptions({
    queryKey: ['tasks', tab, search],
    queryFn({ pageParam, signal }) {
      const params = new URLSearchParams({ search })
      if (tab !== 'all') params.set('done', String(tab === 'done'))
      if (pageParam !== null) params.set('cursor', String(pageParam))
      // The signal is what cancels the request for a search that has been typed over.
      return httpQuery<TaskPage>(`/api/tasks?${params}`).queryFn({ signal })
    },
    initialPageParam: null as TaskPage['nextCursor'],
    getNextPageParam: (page) => page.nextCursor,
    // The rows stay while a search is typed, but are not shown under another tab.
    placeholderData: (rows, query) => (query?.queryKey[1] === tab ? rows : undefined),
    entities: Tasks.list({
      path: 'tasks',
      totalPath: 'total',
      orderBy: (a, b) => b.id - a.id,
      // Only the server knows what a search matches, so those are refetched after a write.
      where: search ? undefined : isIn(tab),
    }),
  })

export const countsQuery = {
  ...httpQuery<Record<Tab, number>>('/api/tasks/counts'),
  entities: TABS.map((tab) => Tasks.count({ path: tab, where: isIn(tab) })),
}

export const taskQuery = (id: number) => ({
  ...httpQuery<Task>(`/api/tasks/${id}`),
  entities: Tasks.one(),
})

export function prefetchTask(client: QueryClient, id: number): void {
  if (!isTemporaryId(id)) void client.prefetchQuery(taskQuery(id))
}

export const faultsQuery = { ...httpQuery<Faults>('/api/faults'), cacheMode: 'volatile' as const }
