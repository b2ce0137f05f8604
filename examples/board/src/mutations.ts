import { mutationOptions } from '@freshet/query-core'
import { api, openApi } from './api'
import type { Faults, Task, TaskFields } from './model'
import { faultsQuery, Tasks } from './queries'
import { TaskSchema } from './schemas'

/** Writes reach the server in the order that they were made. */
export const scope = { id: 'tasks' }

export const createTask = Tasks.create({
  mutationKey: ['task', 'add'],
  ...api.mutation<Task, { title: string }>({ url: '/tasks', schema: TaskSchema }),
  placeholder: ({ title }) => ({ version: 0, title, notes: '', done: false, priority: 'normal' }),
  scope,
  durable: true,
})

export const updateTask = Tasks.update({
  mutationKey: ['task', 'save'],
  ...api.mutation<Task, { id: number } & Partial<TaskFields>>({
    url: ({ id }) => `/tasks/${id}`,
    method: 'PATCH',
    body: ({ id: _, ...changes }) => changes,
    schema: TaskSchema,
  }),
  scope,
  durable: true,
})

export const deleteTask = Tasks.delete({
  mutationKey: ['task', 'delete'],
  ...api.mutation({ url: (id: number) => `/tasks/${id}`, method: 'DELETE' }),
  scope,
  durable: true,
  undoTimeout: 4000,
})

export const setFaults = mutationOptions({
  ...openApi.mutation<Faults, Partial<Faults>>({ url: '/faults', method: 'PATCH' }),
  optimistic: (changes, patch) =>
    patch(faultsQuery.queryKey, (faults) => ({ ...faults, ...changes })),
})
