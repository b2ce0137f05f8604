// Options are plain objects, so every board shares these, whatever its framework.
import {
  infiniteQueryOptions,
  keepPreviousData,
  mutationOptions,
  queryOptions,
  type QueryClient,
} from '@freshet/query-core'
import { api, shouldRetry } from './api'
import type { TaskPage } from './model'

export const clientConfig = {
  defaultOptions: { queries: { staleTime: 30_000, retry: shouldRetry, retryDelay: 400 } },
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

export const faultsQuery = queryOptions({ queryKey: ['faults'], queryFn: api.getFaults })

const refreshLists = (client: QueryClient) => client.invalidateQueries({ queryKey: ['tasks'] })

export const createTask = mutationOptions({
  mutationFn: api.createTask,
  onSuccess: (_task, _title, _prepared, { client }) => refreshLists(client),
})

export const updateTask = (id: number) =>
  mutationOptions({
    mutationFn: api.updateTask,
    // Edits of one task reach the server in the order that they were made.
    scope: { id: `task ${id}` },
    onSuccess: (task, _changes, _prepared, { client }) => {
      client.setQueryData(taskQuery(id).queryKey, task)
      return refreshLists(client)
    },
  })

export const deleteTask = mutationOptions({
  mutationFn: api.deleteTask,
  onSuccess: (_task, _id, _prepared, { client }) => refreshLists(client),
})

export const setFaults = mutationOptions({
  mutationFn: api.setFaults,
  onSuccess: (faults, _changes, _prepared, { client }) =>
    client.setQueryData(faultsQuery.queryKey, faults),
})
