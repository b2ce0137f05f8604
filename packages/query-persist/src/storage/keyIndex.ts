import { requestLocalLock, requestWebLock, webLocks } from '../tabs/lockManager'
import type { KeyValueStorage } from './keyValueStore'

/** A record that lists the others, for a store that cannot. */
export class KeyIndex {
  /** Set once the record has been found damaged, as it may have listed more than could be saved. */
  damage: unknown

  readonly #storage: KeyValueStorage
  readonly #key: string

  constructor(storage: KeyValueStorage, namespace: string) {
    this.#storage = storage
    this.#key = `${namespace}index`
  }

  async keys(): Promise<string[]> {
    return this.#parse(await this.#storage.getItem(this.#key))
  }

  async update(keys: string[], how: 'add' | 'delete'): Promise<void> {
    if (!keys.length) return
    // Tabs that read and rewrote it at once would drop each other's keys.
    const release = await (webLocks() ? requestWebLock : requestLocalLock)(this.#key, {})
    try {
      const before = await this.#storage.getItem(this.#key)
      const index = new Set(this.#parse(before))
      for (const key of keys) index[how](key)
      const after = JSON.stringify([...index])
      if (!index.size) await this.#storage.removeItem(this.#key)
      else if (after !== before) await this.#storage.setItem(this.#key, after)
    } finally {
      release()
    }
  }

  #parse(text: string | null | undefined): string[] {
    try {
      const keys: unknown = JSON.parse(text ?? '[]')
      if (Array.isArray(keys) && keys.every((key) => typeof key === 'string')) return keys
      throw new Error('it is not a list of keys')
    } catch (error) {
      this.damage = error
      return wholeKeysIn(String(text))
    }
  }
}

function wholeKeysIn(damaged: string): string[] {
  return (damaged.match(/"(?:session:)?freshet\[(?:[^"\\]|\\.)*"/g) ?? []).flatMap((quoted) => {
    try {
      return [JSON.parse(quoted)]
    } catch {
      return []
    }
  })
}
