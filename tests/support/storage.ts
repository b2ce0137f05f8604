import { QueryClient } from '@freshet/query-core'
import { persistClient } from '@freshet/query-persist'
import { onTestFinished, vi } from 'vitest'

/** An async key-value store that holds `quota` characters. */
export function memoryStorage(items = new Map<string, string>()) {
  const storage = {
    items,
    quota: Infinity,
    keys: () => items.keys(),
    getItem: async (key: string) => items.get(key),
    removeItem: async (key: string) => items.delete(key),
    setItem: vi.fn(async (key: string, text: string) => {
      const used = [...items].reduce(
        (sum, [other, { length }]) => sum + (other === key ? 0 : length),
        0,
      )
      if (used + text.length > storage.quota) throw new DOMException('', 'QuotaExceededError')
      items.set(key, text)
    }),
    ofKind: (kind: string) => [...items.keys()].filter((key) => key.includes(`]${kind}:`)),
  }
  return storage
}

/** A client with persistence, as a tab has. `problems` has what `onError` was told, but for this platform's gaps. */
export function openTab(storage: any, options = {}, prepare = (_: QueryClient): unknown => {}) {
  const client = new QueryClient({
    defaultOptions: { queries: { retry: false }, mutations: { retryDelay: 1 } },
  })
  const problems: any[] = []
  const onError = (error: Error) => error.message.includes('Web Locks') || problems.push(error)
  prepare(client)
  const persistence = persistClient(client, { name: 'app', storage, onError, ...options })
  const close = () => persistence.flush().then(persistence.stop)
  onTestFinished(persistence.stop)
  return { client, problems, close, ...persistence }
}

export const restoredTab = async (...args: Parameters<typeof openTab>) => {
  const tab = openTab(...args)
  await tab.restored
  return tab
}

export const eventually = (check: () => unknown) =>
  vi.waitFor(check, { interval: 2, timeout: 4000 })

/** Node's own would deliver on real time, which will not do for a test on fake timers. */
export class FakeChannel {
  static open = new Set<FakeChannel>()
  onmessage: ((event: { data: unknown }) => void) | undefined
  constructor(readonly name: string) {
    FakeChannel.open.add(this)
  }
  postMessage(data: unknown) {
    const others = [...FakeChannel.open].filter((each) => each !== this && each.name === this.name)
    for (const other of others) void Promise.resolve().then(() => other.onmessage?.({ data }))
  }
  close() {
    FakeChannel.open.delete(this)
  }
}
