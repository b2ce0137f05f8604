import {
  focusManager,
  noop,
  onlineManager,
  type CacheMode,
  type QueryClient,
} from '@freshet/query-core'
import { PersistencePort } from '@freshet/query-core/internal'
import { Drafts } from './drafts/drafts'
import { namespaceOf, type Identity } from './identity'
import { Alerts } from './outbox/alerts'
import { untilDoneOrStuck } from './outbox/holdReads'
import type { OutboxMessage } from './outbox/messages'
import { Outbox } from './outbox/outbox'
import { Ranks } from './outbox/ranks'
import { RealIds } from './outbox/realIds'
import { Submitters } from './outbox/submitters'
import { WriteShelf } from './outbox/writeShelf'
import { claimClient, signOut, syncsTabs } from './ownership'
import { createReport, type PersistError, type Report } from './problems'
import { indexedDbStore } from './storage/indexedDbStore'
import { keyValueStore, type KeyValueStorage } from './storage/keyValueStore'
import { QueryShelf, type Freshness } from './storage/queryShelf'
import { Records } from './storage/records'
import { StoredQueries } from './storedQueries'
import { Channel } from './tabs/channel'
import { Locks } from './tabs/locks'

/** What `persistClient` takes. */
export interface PersistOptions extends Identity, Freshness {
  /** Web Storage or an async key-value store. The default is IndexedDB. */
  storage?: KeyValueStorage
  /** For queries with no `cacheMode`. The default is `'permanent'`. */
  defaultCacheMode?: CacheMode
  /** Whether a durable write waits and is retried after this failure. Return `byDefault` to leave it to Freshet. */
  isTransient?: (error: unknown, byDefault: boolean) => boolean
  /** The default is `console.error`. */
  onError?: (error: PersistError) => void
}

/** What `persistClient` gives. */
export interface Persistence {
  /** Resolves once stored queries, writes and drafts are in the client. It never rejects. */
  readonly restored: Promise<void>
  /** Resolves once every change so far is in storage. */
  flush(): Promise<void>
  /** For signing out: empties the owner's storage and clients, in every tab. Unsent writes and drafts go too. */
  clear(): Promise<void>
  /** Stops storing. Unsent writes are cancelled in this client, and stay in storage for the owner's return. */
  stop(): void
}

/**
 * Keeps a client's queries, durable mutations and drafts across reloads.
 *
 * @example
 * const persistence = persistClient(client, { name: 'app', owner: user.id })
 */
export function persistClient(client: QueryClient, options: PersistOptions): Persistence {
  const namespace = namespaceOf(options)
  const { name, storage, defaultCacheMode = 'permanent', isTransient } = options
  if (storage && typeof storage.getItem !== 'function') {
    throw new TypeError('storage must have getItem, setItem and removeItem, as localStorage has.')
  }
  const unclaim = claimClient(client, 'storage', options, stop)
  const report = createReport(options.onError)
  const port = new PersistencePort(client)
  const records = new Records(
    () => (storage ? keyValueStore(storage, namespace) : indexedDbStore(name)),
    namespace,
    report,
  )
  const sessionRecords = sessionRecordsFor(`session:${namespace}`, report)
  const locks = new Locks(namespace, report)
  const channel = new Channel<OutboxMessage | 'clear'>(`${namespace}outbox`, onMessage, report)

  let finishRestore!: () => void
  const restored = new Promise<void>((resolve) => (finishRestore = resolve))
  const shelves = {
    permanent: new QueryShelf(records, options, report),
    session: new QueryShelf(sessionRecords, options, report),
  }
  const queries = new StoredQueries(client, port, shelves, defaultCacheMode)
  const drafts = new Drafts({
    port,
    records: { permanent: records, session: sessionRecords },
    namespace,
    locks,
    report,
    restored,
  })
  const post = (message: OutboxMessage, format?: 1): void =>
    channel.post(message, { withFiles: !format })
  const realIds = new RealIds(port, records, locks)
  const ranks = new Ranks(client, port)
  const outbox = new Outbox({
    client,
    port,
    queries,
    locks,
    shelf: new WriteShelf(records),
    ranks,
    realIds,
    submitters: new Submitters(post),
    alerts: new Alerts(port, report),
    restored,
    isTransient,
    sharesData: () => syncsTabs(client),
    post,
  })
  let cleared: Promise<unknown> = Promise.resolve()
  let isClearingForAnotherTab = false

  function onMessage(message: OutboxMessage | 'clear'): void {
    if (message !== 'clear') return outbox.onMessage(message)
    isClearingForAnotherTab = true
    signOut(client)
    isClearingForAnotherTab = false
  }

  function wipe(): Promise<unknown> {
    return Promise.all([records.clear(), sessionRecords.clear()])
  }

  function onClear(): void {
    if (!isClearingForAnotherTab) channel.post('clear')
    outbox.abandon()
    drafts.forgetAll()
    // At once, in case the page is left, and again once the writes that were under way have landed.
    cleared = Promise.all([wipe(), queries.forgetAll()]).then(() =>
      Promise.all([records, sessionRecords].map((each) => each.clear('query'))),
    )
    cleared.catch((error) => report('unavailable', 'Storage could not be emptied', error))
    queries.saveAfter(cleared)
  }

  /** A tab that closed may have stored a write without living to tell of it. */
  function onWake(isAwake: boolean): void {
    if (!isAwake) return
    void outbox.load()
    outbox.onWake()
    void client.resumePausedMutations()
  }

  const stops = [
    port.extend({
      onClear,
      holdReads: (resumed) => untilDoneOrStuck(client, port, resumed),
      onWrite: (course) => outbox.onWrite(course),
      onDefaults: () => outbox.onDefaults(),
    }),
    port.onPageHidden(() => void queries.flush()),
    records.onRecovered(() => outbox.onStorageRecovered()),
    focusManager.subscribe(onWake),
    onlineManager.subscribe(onWake),
    onlineManager.subscribe((isOnline) => isOnline && outbox.onReconnect()),
  ]
  let onWritesRead!: (read: Promise<unknown>) => void
  // The real ids first, so that `resolveId` knows them by the time that a list with their items shows.
  const queriesRestored = queries.start({
    restored,
    after: realIds.load(),
    writesRead: new Promise((resolve) => (onWritesRead = resolve)),
    isPending: (id) => outbox.isPending(id),
    holdsNoWork: async () =>
      (
        await Promise.all([
          records.lacks('write', 'failed', 'draft'),
          sessionRecords.lacks('draft'),
        ])
      ).every(Boolean),
  })
  // After the queries, whose first page must be older than any write that this tab hears of.
  const writesRead = outbox.read()
  onWritesRead(writesRead.catch(noop))
  void Promise.all([
    queriesRestored,
    outbox.start(writesRead, queriesRestored.catch(noop)),
    drafts.load(),
  ])
    .catch((error) => report('unreadable', 'The restore stopped short', error))
    .then(finishRestore)

  async function flush(): Promise<void> {
    await Promise.all([queries.flush(), drafts.flush(), ranks.whenFinal(async () => {})])
    await records.flush()
  }

  function stop(): void {
    if (!stops.length) return
    for (const each of stops.splice(0)) each()
    unclaim()
    drafts.stop()
    queries.stop()
    outbox.abandon()
    locks.close()
    channel.close()
    void Promise.all([restored, flush()]).then(() => records.close())
  }

  return {
    restored,
    flush,
    stop,
    async clear() {
      // Once stopped, the client may be another owner's.
      if (!stops.length) return void (await flush().then(wipe))
      signOut(client)
      await cleared
    },
  }
}

/** A platform with no sessionStorage, such as React Native, only hears of that when a query asks for it. */
function sessionRecordsFor(namespace: string, report: Report): Records {
  const missing: KeyValueStorage = {
    keys: () => [],
    getItem: () => null,
    setItem: () => report('unavailable', "There is no sessionStorage for cacheMode: 'session'"),
    removeItem() {},
  }
  return new Records(
    () => keyValueStore(globalThis.sessionStorage ?? missing, namespace),
    namespace,
    report,
  )
}
