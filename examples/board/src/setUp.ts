import { registerMutations, type QueryClient } from '@freshet/query-core'
import { persistClient, syncTabs } from '@freshet/query-persist'
import { saveDraft } from './editor'
import { showGuide } from './guide'
import { followKeyboard } from './keyboard'
import { createTask, deleteTask, updateTask } from './mutations'
import { followOfflineSwitch } from './offlineSwitch'

/** Keeps the board across reloads and outages, and in step with its other tabs. */
export function keepBoard(client: QueryClient): void {
  followOfflineSwitch()
  // After a reload, a stored write finds its functions by its key.
  registerMutations(client, [createTask, updateTask, deleteTask, saveDraft])
  persistClient(client, { name: 'board', maxAge: 24 * 60 * 60 * 1000 })
  syncTabs(client, { name: 'board' })
}

/** What the page has around any board. */
export function setUpPage(): void {
  showGuide()
  followKeyboard()
  // On a narrow screen the editor is below the list.
  addEventListener('click', ({ target }) => {
    if (!(target instanceof Element) || !target.closest('.task .title')) return
    const details = document.querySelector('[aria-label=Details]')!
    requestAnimationFrame(() => details.scrollIntoView({ block: 'nearest' }))
  })
}
