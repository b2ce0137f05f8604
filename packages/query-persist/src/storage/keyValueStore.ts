import { noop } from '@freshet/query-core'
import { joinFiles, prepareFiles } from './fileText'
import { KeyIndex } from './keyIndex'
import { PAGE, readEach, TOMBSTONE, type Changes, type Listing, type Store } from './store'

type MaybeAsync<T> = T | PromiseLike<T>

/** Web Storage, React Native's AsyncStorage, localForage, or anything of that shape. */
export interface KeyValueStorage {
  getItem(key: string): MaybeAsync<string | null | undefined>
  setItem(key: string, value: string): MaybeAsync<unknown>
  removeItem(key: string): MaybeAsync<unknown>
  /** Lists the keys, as `keys` may too. Without either, a further record lists them. */
  getAllKeys?(): MaybeAsync<Iterable<string>>
  keys?(): MaybeAsync<Iterable<string>>
}

function listerOf(storage: KeyValueStorage): (() => MaybeAsync<Iterable<string>>) | undefined {
  // On Web Storage, any name may be an item.
  const list = [storage.getAllKeys, storage.keys].find((method) => typeof method === 'function')
  if (list) return () => list.call(storage)
  const web = storage as Storage
  if (typeof web.key !== 'function') return undefined
  return () => Array.from({ length: web.length }, (_, i) => web.key(i)!)
}

export function keyValueStore(storage: KeyValueStorage, namespace: string): Store {
  const lister = listerOf(storage)
  const index = lister ? undefined : new KeyIndex(storage, namespace)
  let last: Promise<unknown> = Promise.resolve()

  function inOrder<T>(step: () => Promise<T>): Promise<T> {
    const result = last.then(step)
    last = result.catch(noop)
    return result
  }

  async function get(key: string): Promise<unknown> {
    return prepareFiles((await storage.getItem(key)) ?? undefined)
  }

  async function keys(prefix: string): Promise<string[]> {
    return [...(await (lister?.() ?? index!.keys()))].filter((key) => key.startsWith(prefix))
  }

  async function readInPages(prefix: string): Promise<Listing> {
    let all: string[] = []
    // With the keys, so that a small store is read as it was at one moment.
    const listing = await inOrder(async () =>
      readEach((all = await keys(prefix)).slice(0, PAGE), get),
    )
    for (let start = PAGE; start < all.length; start += PAGE) {
      const { entries, unread } = await inOrder(() => readEach(all.slice(start, start + PAGE), get))
      listing.entries.push(...entries)
      listing.unread.push(...unread)
    }
    return listing
  }

  async function write(changes: Changes): Promise<void> {
    const keysWhere = (isSet: boolean): string[] =>
      changes.flatMap(([key, value]) => ((value !== undefined) === isSet ? [key] : []))
    await index?.update(keysWhere(true), 'add')
    for (const [key, value] of changes) {
      if (value === undefined) await storage.removeItem(key)
      else await storage.setItem(key, typeof value === 'string' ? value : await joinFiles(value))
    }
    // A listed key with no record does no harm.
    await index?.update(keysWhere(false), 'delete').catch(noop)
  }

  return {
    get: (key) => inOrder(() => get(key)),
    keys: (prefix) => inOrder(() => keys(prefix)),
    list: async (prefix, mayPage) => ({
      ...(await (mayPage
        ? readInPages(prefix)
        : inOrder(async () => readEach(await keys(prefix), get)))),
      damage: index?.damage,
    }),
    write: (changes) => inOrder(() => write(changes)),
    sweep: (keys) =>
      inOrder(async () => {
        for (const key of keys)
          if ((await storage.getItem(key)) === TOMBSTONE) await write([[key, undefined]])
      }),
  }
}
