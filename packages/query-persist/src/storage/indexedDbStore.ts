import { noop } from '@freshet/query-core'
import { unwrap, type IDBPDatabase, type IDBPObjectStore } from 'idb'
import { Connection, RECORDS } from './connection'
import { Outage, readEach, TOMBSTONE, type Changes, type Listing, type Store } from './store'

/** The most records for one transaction, which must end before the connection is taken for dead. */
const PAGE = 1000

type Entries = Listing['entries']

const rangeOf = (prefix: string, after?: string): IDBKeyRange =>
  IDBKeyRange.bound(after ?? prefix, `${prefix}\uffff`, after !== undefined)

export function indexedDbStore(name: string): Store {
  const connection = new Connection(`freshet:${name}`)
  /** Oldest first. */
  const unanswered = new Set<Map<string, Changes[number][1]>>()

  const get: Store['get'] = (key) => connection.run((database) => storeToRead(database).get(key))
  const keys: Store['keys'] = (prefix) =>
    connection.run(
      (database) => storeToRead(database).getAllKeys(rangeOf(prefix)) as Promise<string[]>,
    )

  return {
    get,
    keys,
    close: () => connection.close(),
    async list(prefix, mayPage) {
      try {
        const entries = await (mayPage
          ? readInPages(connection, prefix)
          : connection.run((database) => readAtOnce(database, prefix)))
        return { entries, unread: [] }
      } catch (error) {
        if (error instanceof Outage) throw error
        return readEach(await keys(prefix), get)
      }
    },
    async write(changes, isPrecious) {
      const due = new Map(changes)
      unanswered.add(due)
      try {
        await connection.run((database) => commit(database, [...due], isPrecious))
        // An earlier write that is made again must not undo this one.
        for (const earlier of unanswered) {
          if (earlier === due) break
          for (const key of due.keys()) earlier.delete(key)
        }
      } finally {
        unanswered.delete(due)
      }
    },
    sweep: (keys) =>
      connection.run(async (database) => {
        const { store, done } = database.transaction(RECORDS, 'readwrite')
        const sweepOne = async (key: string): Promise<unknown> =>
          (await store.get(key)) === TOMBSTONE && store.delete(key)
        await Promise.all([...keys.map(sweepOne), done])
      }),
  }
}

/** The shortcuts of `idb`, such as `database.get`, leave an unhandled rejection if they are aborted. */
function storeToRead(database: IDBPDatabase): IDBPObjectStore<unknown, [string], string> {
  const { store, done } = database.transaction<string>(RECORDS)
  done.catch(noop)
  return store
}

async function readAtOnce(database: IDBPDatabase, prefix: string): Promise<Entries> {
  const store = storeToRead(database)
  const range = rangeOf(prefix)
  const [keys, values] = await Promise.all([store.getAllKeys(range), store.getAll(range)])
  return keys.map((key, i) => [key as string, values[i]])
}

/**
 * By cursor: one large answer would hold up every other read and then the page's thread, and in
 * Chromium `getAll` with `getAllKeys` takes twice the work. Without `idb`, which makes a promise a step.
 */
function readPage(database: IDBPDatabase, range: IDBKeyRange): Promise<Entries> {
  return new Promise((resolve, reject) => {
    const page: Entries = []
    const request = unwrap(storeToRead(database)).openCursor(range)
    request.onerror = () => reject(request.error)
    request.onsuccess = () => {
      const cursor = request.result
      if (cursor && page.push([cursor.key as string, cursor.value]) < PAGE) cursor.continue()
      else resolve(page)
    }
  })
}

async function readInPages(connection: Connection, prefix: string): Promise<Entries> {
  const entries: Entries = []
  for (;;) {
    const last = entries.at(-1)?.[0]
    const page = await connection.run((database) => readPage(database, rangeOf(prefix, last)))
    entries.push(...page)
    if (page.length < PAGE) return entries
  }
}

async function commit(
  database: IDBPDatabase,
  changes: Changes,
  isPrecious: boolean,
): Promise<void> {
  const durability = isPrecious ? 'strict' : 'relaxed'
  const transaction = database.transaction(RECORDS, 'readwrite', { durability })
  const { store, done } = transaction
  done.catch(noop)
  const requests = changes.map(([key, value]) => {
    const request = value === undefined ? store.delete(key) : store.put(value, key)
    request.catch(noop)
    return request
  })
  // Left to itself, it would only commit after an answer that a closing page never hears.
  transaction.commit?.()
  // A full quota aborts the transaction even after its requests have succeeded.
  await Promise.all([...requests, done]).catch((error) =>
    Promise.reject(transaction.error ?? error),
  )
}
