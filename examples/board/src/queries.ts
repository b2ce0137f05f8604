// Options are plain objects, so every board shares these, whatever its framework.
import {
  defineEntity,
  infiniteQueryOptions,
  isTemporaryId,
  onlineManager,
  type QueryClient,
} from '@freshet/query-core'
import { api, openApi } from './api'
import { TABS, type Faults, type Tab, type Task } from './model'
import { CountsSchema, DraftSchema, TaskPageSchema } from './schemas'

export const clientConfig = {
  defaultOptions: {
    queries: { staleTime: 30_000, retry: 2, retryDelay: 400 },
    // Retrying a write is safe here, as the server honours its idempotency key. With no `retry`,
    // a durable write would try for a minute before a 500 took it back.
    mutations: { retry: 2, retryDelay: 200 },
  },
}

/** Each query below says how it holds tasks, so no write has to name a query. */
export const Tasks = defineEntity<Task>({ name: 'task', getVersion: (task) => task.version })

const isIn = (tab: Tab) => (task: Task) => tab === 'all' || task.done === (tab === 'done')

export const tasksQuery = (tab: Tab, search = '') =>
  infiniteQueryOptions({
    ...api.infiniteQuery('/tasks', {
      params: { search, done: tab === 'all' ? undefined : tab === 'done' },
      schema: TaskPageSchema,
      pageParamName: 'cursor',
      initialPageParam: null,
      getNextPageParam: (page) => page.nextCursor,
    }),
    meta: { tab },
    // The rows stay while a search is typed, but not under another tab, nor offline, where no answer would replace them.
    placeholderData: (rows, query) =>
      query?.meta?.tab === tab && onlineManager.isOnline() ? rows : undefined,
    entities: Tasks.list({
      path: 'tasks',
      totalPath: 'total',
      orderBy: (a, b) => b.id - a.id,
      // Only the server knows what a search matches, so those are refetched after a write.
      where: search ? undefined : isIn(tab),
    }),
  })

export const countsQuery = {
  ...api.query('/tasks/counts', { schema: CountsSchema }),
  entities: TABS.map((tab) => Tasks.count({ path: tab, where: isIn(tab) })),
}

export const taskQuery = (id: number) => ({
  ...api.query('/tasks/:id', { params: { id }, schema: DraftSchema }),
  entities: Tasks.one(),
})

export function prefetchTask(client: QueryClient, id: number): void {
  if (!isTemporaryId(id)) void client.prefetchQuery(taskQuery(id))
}

export const faultsQuery = { ...openApi.query<Faults>('/faults'), cacheMode: 'volatile' as const }
