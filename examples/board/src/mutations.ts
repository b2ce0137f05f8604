import { httpMutation, mergeThreeWay, mutationOptions } from '@freshet/query-core'
import type { Faults, Task, TaskFields } from './model'
import { faultsQuery, taskQuery, Tasks } from './queries'

/** Writes reach the server in the order that they were made. */
const scope = { id: 'tasks' }

export const createTask = Tasks.create({
  mutationKey: ['task', 'add'],
  ...httpMutation<Task, { title: string }>({ url: '/api/tasks' }),
  placeholder: ({ title }) => ({ title, notes: '', done: false, priority: 'normal' }),
  scope,
  durable: true,
})

export const updateTask = Tasks.update({
  mutationKey: ['task', 'save'],
  ...httpMutation<Task, { id: number } & Partial<TaskFields>>({
    url: ({ id }) => `/api/tasks/${id}`,
    method: 'PATCH',
    body: ({ id: _, ...changes }) => changes,
  }),
  scope,
  durable: true,
})

export const deleteTask = Tasks.delete({
  mutationKey: ['task', 'delete'],
  ...httpMutation({ url: (id: number) => `/api/tasks/${id}`, method: 'DELETE' }),
  scope,
  durable: true,
  undoTimeout: 4000,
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
