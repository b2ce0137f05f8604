// Where an app would ask its database, this one asks the demo server.
import 'server-only'
import { MAX_SEARCH_LENGTH } from '@/queries'
import type { Task, TaskFields, TaskPage } from '@freshet/example-board/model'

const { API_URL = 'http://127.0.0.1:4100' } = process.env

async function request(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(`${API_URL}/api/tasks${path}`, init)
  if (response.ok) return response
  throw new Error(`${response.url} answered ${response.status}: ${await response.text()}`)
}

export async function listTasks(search: string, signal?: AbortSignal): Promise<TaskPage> {
  const params = new URLSearchParams({ search: search.slice(0, MAX_SEARCH_LENGTH) })
  return (await request(`?${params}`, { signal })).json()
}

/** Takes about two seconds, which is what makes it worth streaming. */
export async function readSummary(signal?: AbortSignal): Promise<string> {
  return (await request('/summary', { signal })).text()
}

export async function changeTask(id: number, changes: Partial<TaskFields>): Promise<Task> {
  return (await request(`/${id}`, { method: 'PATCH', body: JSON.stringify(changes) })).json()
}
