import { noop } from '@freshet/query-core'
import { requestLocalLock, requestWebLock, webLocks } from '../tabs/lockManager'
import type { Store } from './store'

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
  const indexKey = `${namespace}index`
  const lister = listerOf(storage)
  const listKeys =
    lister ?? (async (): Promise<string[]> => JSON.parse((await storage.getItem(indexKey)) ?? '[]'))
  let last: Promise<unknown> = Promise.resolve()

  function inOrder<T>(step: () => MaybeAsync<T>): Promise<T> {
    const result = last.then(step)
    last = result.catch(noop)
    return result
  }

  async function updateIndex(keys: string[], isListed: boolean): Promise<void> {
    if (lister || !keys.length) return
    // Tabs that read and rewrote it at once would drop each other's keys.
    const release = await (webLocks() ? requestWebLock : requestLocalLock)(indexKey, {})
    await rewriteIndex(keys, isListed).finally(release)
  }

  async function rewriteIndex(keys: string[], isListed: boolean): Promise<void> {
    const index = new Set(await listKeys())
    const { size } = index
    for (const key of keys) index[isListed ? 'add' : 'delete'](key)
    if (!index.size) await storage.removeItem(indexKey)
    else if (index.size !== size) await storage.setItem(indexKey, JSON.stringify([...index]))
  }

  return {
    get: (key) => inOrder(() => storage.getItem(key)).then((text) => text ?? undefined),
    entries: (prefix) =>
      inOrder(async () => {
        const keys = [...(await listKeys())].filter((key) => key.startsWith(prefix))
        const texts = await Promise.all(keys.map((key) => storage.getItem(key)))
        return keys.flatMap((key, i) =>
          texts[i] == null ? [] : [[key, texts[i]] as [string, unknown]],
        )
      }),
    write: (changes) =>
      inOrder(async () => {
        const keysWhere = (isSet: boolean): string[] =>
          changes.flatMap(([key, text]) => (!!text === isSet ? [key] : []))
        await updateIndex(keysWhere(true), true)
        for (const [key, text] of changes) {
          await (text === undefined ? storage.removeItem(key) : storage.setItem(key, text))
        }
        await updateIndex(keysWhere(false), false)
      }),
  }
}
