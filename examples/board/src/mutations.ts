import {
  httpMutation,
  mergeThreeWay,
  mutationOptions,
  optimisticCreate,
  optimisticDelete,
  optimisticUpdate,
  type Patch,
} from '@freshet/query-core'
import type { Faults, Task, TaskFields, TaskSummary } from './model'
import { faultsQuery, taskQuery, tasksQuery } from './queries'

type NewTask = Omit<TaskSummary, 'id'>
type Changes = { id: number } & Partial<TaskFields>

const everyList = { queryKey: ['tasks'], exact: false }
const allTasks = tasksQuery('').queryKey

/** Writes reach the server in the order that they were made. */
const scope = { id: 'tasks' }

function patchTotal(patch: Patch, change: number): void {
  patch(allTasks, (data) => ({
    ...data,
    pages: data.pages.map((page) => ({ ...page, total: page.total + change })),
  }))
}

export const newTask = (title: string): NewTask => ({
  title,
  done: false,
  priority: 'normal',
})

// Only the server knows which searches a new task matches, so those wait for the refetch.
export const createTask = optimisticCreate({
  mutationKey: ['task', 'add'],
  ...httpMutation<Task, NewTask>({ url: '/api/tasks' }),
  queryKey: allTasks,
  position: 'start',
  scope,
  durable: true,
  optimistic: (_, patch) => patchTotal(patch, 1),
  invalidates: [['tasks']],
})

export const updateTask = optimisticUpdate({
  mutationKey: ['task', 'save'],
  ...httpMutation<Task, Changes>({
    url: (sent) => `/api/tasks/${sent.id}`,
    method: 'PATCH',
    body: ({ id: _, ...changes }) => changes,
  }),
  ...everyList,
  scope,
  durable: true,
  optimistic: (changes, patch) =>
    patch(taskQuery(changes.id).queryKey, (task) => ({ ...task, ...changes })),
  invalidates: (sent) => [['tasks'], taskQuery(sent.id).queryKey],
})

export const deleteTask = optimisticDelete({
  mutationKey: ['task', 'delete'],
  ...httpMutation({
    url: (sent: number) => `/api/tasks/${sent}`,
    method: 'DELETE',
  }),
  ...everyList,
  scope,
  durable: true,
  undoTimeout: 4000,
  optimistic: (_, patch) => patchTotal(patch, -1),
  invalidates: [['tasks']],
})

/** For `useAutoSync`. The draft is the whole task, of which the notes are edited and sent. */
export const taskNotes = (id: number) => ({
  queryOptions: taskQuery(id),
  mutationOptions: {
    ...httpMutation<Task, Task>({
      url: `/api/tasks/${id}`,
      method: 'PATCH',
      body: ({ notes }) => ({ notes }),
    }),
    scope,
  },
  autoSaveOptions: { wait: 500, maxWait: 3000 },
  merge: mergeThreeWay<Task>,
  alertIfUnsavedChanges: true,
})

export const withNotes = (notes: string) => (task: Task | undefined) => task && { ...task, notes }

export const setFaults = mutationOptions({
  ...httpMutation<Faults, Partial<Faults>>({ url: '/api/faults', method: 'PATCH' }),
  optimistic: (changes, patch) =>
    patch(faultsQuery.queryKey, (faults) => ({ ...faults, ...changes })),
})
