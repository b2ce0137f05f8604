import type { MutationFunctionContext as Context } from '@freshet/query-core'
import type { Faults, Task, TaskFields, TaskPage, TaskSummary } from './model'

class ApiError extends Error {
  readonly status: number

  constructor(message: string, status: number) {
    super(message)
    this.status = status
  }
}

/** Two more tries, unless the server has said that the request itself is wrong. */
export function shouldRetry(failureCount: number, error: Error): boolean {
  return failureCount < 2 && !(error instanceof ApiError && error.status < 500)
}

async function request<T>(path: string, init: RequestInit): Promise<T> {
  const response = await fetch(`/api/${path}`, init)
  if (response.ok) return response.json()
  const body = await response.json().catch(() => undefined)
  throw new ApiError(body?.error ?? `The server answered ${response.status}.`, response.status)
}

function send<T>(method: string, path: string, context: Context, body?: object): Promise<T> {
  const headers = { 'Content-Type': 'application/json', 'Idempotency-Key': context.idempotencyKey }
  // `keepalive` lets a delete that leaves as the page closes outlive it.
  const keepalive = method === 'DELETE'
  return request(path, { method, headers, keepalive, body: JSON.stringify(body) })
}

export const api = {
  listTasks(search: string, cursor: number | null, signal: AbortSignal): Promise<TaskPage> {
    const params = new URLSearchParams({ search })
    if (cursor !== null) params.set('cursor', String(cursor))
    return request(`tasks?${params}`, { signal })
  },
  getTask: (id: number, signal: AbortSignal): Promise<Task> => request(`tasks/${id}`, { signal }),
  createTask: (task: Omit<TaskSummary, 'id'>, context: Context): Promise<Task> =>
    send('POST', 'tasks', context, task),
  updateTask: (
    { id, ...changes }: { id: number } & Partial<TaskFields>,
    context: Context,
  ): Promise<Task> => send('PATCH', `tasks/${id}`, context, changes),
  deleteTask: (id: number, context: Context): Promise<Task> =>
    send('DELETE', `tasks/${id}`, context),
  getFaults: (): Promise<Faults> => request('faults', {}),
  setFaults: (changes: Partial<Faults>, context: Context): Promise<Faults> =>
    send('PATCH', 'faults', context, changes),
}
