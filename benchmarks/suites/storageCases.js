import * as library from 'library'
import { filledClient, freshQuery, keyOf, taskOf } from './work.js'

const CHANGES = 5

/** `start(client, name)` restores a client from IndexedDB, and gives `save`, which stores what has changed. */
export function storageCases(start) {
  let databases = 0

  async function filledStorage(count) {
    const name = `bench ${databases++}`
    const client = filledClient(library, count)
    const { save, stop } = await start(client, name)
    await save()
    return { name, client, save, end: () => (stop(), client.clear()) }
  }

  const change = (count) => async () => {
    const { client, save, end } = await filledStorage(count)
    async function measure() {
      const begun = performance.now()
      for (let i = 0; i < CHANGES; i++) {
        client.setQueryData(keyOf(i), taskOf(i, 1))
        await save()
      }
      return { figure: (performance.now() - begun) / CHANGES, check: count }
    }
    return { measure, end }
  }

  const restore = (count) => async () => {
    const { name, end } = await filledStorage(count)
    end()
    const client = new library.QueryClient()
    let started
    return {
      run: async () => (
        (started = await start(client, name)),
        client.getQueryCache().getAll().length
      ),
      end: () => (started.stop(), client.clear()),
    }
  }

  /** From start-up until a screen that mounts at once has its data. The server never answers. */
  const firstData = (count) => async () => {
    const { name, end } = await filledStorage(count)
    end()
    const client = new library.QueryClient()
    const options = { ...freshQuery(count - 1), queryFn: () => new Promise(() => {}) }
    let starting, unsubscribe
    return {
      run: () =>
        new Promise((resolve) => {
          starting = start(client, name)
          const observer = new library.QueryObserver(client, options)
          unsubscribe = observer.subscribe(({ data }) => data && resolve(data.id))
        }),
      end: async () => (unsubscribe(), (await starting).stop(), client.clear()),
    }
  }

  return {
    'store one change, of 5,000 queries': change(5000),
    'store one change, of 50,000': change(50_000),
    'restore 5,000 queries': restore(5000),
    'restore 50,000': restore(50_000),
    'first data, of 500 stored queries': firstData(500),
    'first data, of 50,000': firstData(50_000),
  }
}
