// A server function is a plain call on the server and a request in the browser, so one query
// function serves both.
import { optimisticUpdate, queryOptions } from '@freshet/react-query'
import type { Listing, TaskChanges } from './schemas'
import { changeTask, listTasks, readSummary, readTask } from './server/tasks'

export const tasksQuery = (listing: Listing) =>
  queryOptions({
    queryKey: ['tasks', listing],
    queryFn: ({ signal }) => listTasks({ data: listing, signal }),
  })

export const taskQuery = (id: number) =>
  queryOptions({
    queryKey: ['task', id],
    queryFn: ({ signal }) => readTask({ data: id, signal }),
  })

export const summaryQuery = queryOptions({ queryKey: ['summary'], queryFn: () => readSummary() })

/** Shows a change at once, in every list and in the task itself, and takes it back if it fails. */
export const saveTask = optimisticUpdate({
  mutationFn: (changes: TaskChanges) => changeTask({ data: changes }),
  queryKey: ['tasks'],
  exact: false,
  optimistic: (changes, patch) =>
    patch(taskQuery(changes.id).queryKey, (task) => ({ ...task, ...changes })),
  invalidates: ({ id }) => [['tasks'], taskQuery(id).queryKey, summaryQuery.queryKey],
  // Writes reach the server in the order that they were made.
  scope: { id: 'tasks' },
})
