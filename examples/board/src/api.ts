import type { Faults, Task, TaskFields, TaskPage } from './model'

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

function send<T>(method: string, path: string, body?: object): Promise<T> {
  const headers = { 'Content-Type': 'application/json' }
  return request(path, { method, headers, body: JSON.stringify(body) })
}

export const api = {
  listTasks(search: string, cursor: number | null, signal: AbortSignal): Promise<TaskPage> {
    const params = new URLSearchParams({ search })
    if (cursor !== null) params.set('cursor', String(cursor))
    return request(`tasks?${params}`, { signal })
  },
  getTask: (id: number, signal: AbortSignal): Promise<Task> => request(`tasks/${id}`, { signal }),
  createTask: (title: string): Promise<Task> => send('POST', 'tasks', { title }),
  updateTask: ({ id, ...changes }: { id: number } & Partial<TaskFields>): Promise<Task> =>
    send('PATCH', `tasks/${id}`, changes),
  deleteTask: (id: number): Promise<Task> => send('DELETE', `tasks/${id}`),
  getFaults: (): Promise<Faults> => request('faults', {}),
  setFaults: (changes: Partial<Faults>): Promise<Faults> => send('PATCH', 'faults', changes),
}
