import {
  mutationOptions,
  optimisticCreate,
  optimisticDelete,
  optimisticUpdate,
  type Patch,
} from '@freshet/query-core'
import { api } from './api'
import type { TaskSummary } from './model'
import { faultsQuery, taskQuery, tasksQuery } from './queries'

const everyList = { queryKey: ['tasks'], exact: false }
const allTasks = tasksQuery('').queryKey

/** Writes to one task reach the server in the order that they were made. */
const scopeOf = (id: number) => ({ id: `task ${id}` })

function patchTotal(patch: Patch, change: number): void {
  patch(allTasks, (data) => ({
    ...data,
    pages: data.pages.map((page) => ({ ...page, total: page.total + change })),
  }))
}

export const newTask = (title: string): Omit<TaskSummary, 'id'> => ({
  title,
  done: false,
  priority: 'normal',
})

// Only the server knows which searches a new task matches, so those wait for the refetch.
export const createTask = optimisticCreate({
  mutationKey: ['task', 'add'],
  mutationFn: api.createTask,
  queryKey: allTasks,
  position: 'start',
  optimistic: (_, patch) => patchTotal(patch, 1),
  invalidates: [['tasks']],
})

export const updateTask = (id: number) =>
  optimisticUpdate({
    mutationKey: ['task', 'save'],
    mutationFn: api.updateTask,
    ...everyList,
    scope: scopeOf(id),
    optimistic: (changes, patch) =>
      patch(taskQuery(id).queryKey, (task) => ({ ...task, ...changes })),
    invalidates: (sent) => [['tasks'], taskQuery(sent.id).queryKey],
  })

export const deleteTask = (id: number) =>
  optimisticDelete({
    mutationKey: ['task', 'delete'],
    mutationFn: api.deleteTask,
    ...everyList,
    scope: scopeOf(id),
    undoTimeout: 4000,
    optimistic: (_, patch) => patchTotal(patch, -1),
    invalidates: [['tasks']],
  })

export const setFaults = mutationOptions({
  mutationFn: api.setFaults,
  optimistic: (changes, patch) =>
    patch(faultsQuery.queryKey, (faults) => ({ ...faults, ...changes })),
})
