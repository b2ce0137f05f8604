import * as mainCore from '@freshet/query-core'
import * as liteCore from '@freshet/query-core/lite'
import { vi } from 'vitest'

/** Both are typed as the lite one, so a test can only use what that has. */
export const cores = [
  ['lite', liteCore],
  ['main', mainCore as unknown as typeof liteCore],
] as const

export type Core = typeof liteCore

/** The lite entry has no managers, so both entries hear of these from the page. */
export const setOnline = (isOnline: boolean) =>
  window.dispatchEvent(new Event(isOnline ? 'online' : 'offline'))

export function setVisible(isVisible: boolean) {
  vi.spyOn(document, 'visibilityState', 'get').mockReturnValue(isVisible ? 'visible' : 'hidden')
  document.dispatchEvent(new Event('visibilitychange', { bubbles: true }))
}

/** Only a mounted client hears that the network is back. */
export function restoreNetwork({ QueryClient }: Core) {
  const client = new QueryClient()
  client.mount()
  setOnline(true)
  client.unmount()
}
