import { onlineManager } from '@freshet/query-core'

const isOnline = (): boolean => navigator.onLine && !localStorage.offline

/** Takes the network from the app, in every tab and over a reload. The page itself still loads. */
export function setOffline(isOffline: boolean): void {
  localStorage.offline = isOffline ? 'yes' : ''
  onlineManager.setOnline(isOnline())
}

/** Has Freshet go by the switch, as well as by the real network. */
export function followOfflineSwitch(): void {
  onlineManager.setEventListener((report) => {
    const listening = new AbortController()
    const { signal } = listening
    addEventListener('online', () => report(isOnline()), { signal })
    addEventListener('offline', () => report(false), { signal })
    addEventListener('storage', ({ key }) => key === 'offline' && report(isOnline()), { signal })
    report(isOnline())
    return () => listening.abort()
  })
}
