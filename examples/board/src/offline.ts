import { registerMutations, type QueryClient } from '@freshet/query-core'
import { persistClient, syncTabs } from '@freshet/query-persist'
import { createTask, deleteTask, updateTask } from './mutations'

/** Keeps the board across reloads and outages, and in step with its other tabs. */
export function keepBoard(client: QueryClient): void {
  // After a reload, a stored write finds its functions by its key.
  registerMutations(client, [createTask, updateTask, deleteTask])
  persistClient(client, { name: 'board', maxAge: 24 * 60 * 60 * 1000 })
  syncTabs(client, { name: 'board' })
}
