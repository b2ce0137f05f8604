import type { Task, TaskPage } from '@freshet/example-board/model'
import { createServerFn } from '@tanstack/react-start'
import { listing, taskChanges, taskId } from '../schemas'
import { withDemoServer } from './middleware'

export const listTasks = createServerFn()
  .middleware([withDemoServer])
  .validator(listing)
  .handler(async ({ data: { search, limit, cursor }, context }): Promise<TaskPage> => {
    const params = new URLSearchParams({ search, limit: String(limit) })
    if (cursor) params.set('cursor', String(cursor))
    const response = await context.requestTasks(`?${params}`)
    return response.json()
  })

export const readTask = createServerFn()
  .middleware([withDemoServer])
  .validator(taskId)
  .handler(async ({ data: id, context }): Promise<Task> => {
    const response = await context.requestTasks(`/${id}`)
    return response.json()
  })

export const readSummary = createServerFn()
  .middleware([withDemoServer])
  .handler(async ({ context }): Promise<string> => {
    const response = await context.requestTasks('/summary')
    return response.text()
  })

export const changeTask = createServerFn({ method: 'POST' })
  .middleware([withDemoServer])
  .validator(taskChanges)
  .handler(async ({ data: { id, ...changes }, context }): Promise<Task> => {
    const init = { method: 'PATCH', body: JSON.stringify(changes) }
    const response = await context.requestTasks(`/${id}`, init)
    return response.json()
  })
