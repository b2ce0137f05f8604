import { noop } from '@freshet/query-core'
import { openDB, type IDBPDatabase } from 'idb'
import type { Store } from './store'

const RECORDS = 'records'

/** An open that waits behind another tab's upgrade or deletion fires no event, so only time can tell. */
const OPEN_TIMEOUT = 5000

/** The schema never changes, as records carry their own format: no tab has to wait for another to upgrade. */
export function indexedDbStore(name: string): Store {
  let opening: Promise<IDBPDatabase> | undefined

  function close(): void {
    opening?.then((database) => database.close(), noop)
    opening = undefined
  }

  function open(): Promise<IDBPDatabase> {
    return (opening ??= new Promise((resolve, reject) => {
      const opened = openDB(`freshet:${name}`, 1, {
        upgrade: (database) => database.createObjectStore(RECORDS),
        // Whoever deletes the database must not wait for this tab. The next use opens it again.
        blocking: close,
        terminated: close,
      })
      const timer = setTimeout(() => {
        reject(new Error('another tab keeps the database from opening'))
        opened.then((database) => database.close(), noop)
      }, OPEN_TIMEOUT)
      opened.then(resolve, reject).finally(() => clearTimeout(timer))
    }))
  }

  return {
    close,
    get: async (key) => (await open()).get(RECORDS, key),
    async entries(prefix) {
      const { store, done } = (await open()).transaction(RECORDS)
      const range = IDBKeyRange.bound(prefix, `${prefix}\uffff`)
      const [keys, texts] = await Promise.all([store.getAllKeys(range), store.getAll(range), done])
      return keys.map((key, i) => [key as string, texts[i]])
    },
    async write(changes, isPrecious) {
      const durability = isPrecious ? 'strict' : 'relaxed'
      const transaction = (await open()).transaction(RECORDS, 'readwrite', { durability })
      for (const [key, text] of changes) {
        const request =
          text === undefined ? transaction.store.delete(key) : transaction.store.put(text, key)
        request.catch(noop)
      }
      // Left to itself, it would only commit after an answer that a closing page never hears.
      transaction.commit?.()
      // A full quota aborts the transaction even after its requests have succeeded.
      await transaction.done
    },
  }
}
