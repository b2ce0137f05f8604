import type { Chance } from '../../chance'
import type { Page } from './page'

/** A key-value store that all tabs share. Each call takes a while, and there are no transactions. */
export class SharedStorage {
  readonly #items = new Map<string, string>()

  constructor(
    readonly chance: Chance,
    readonly onChange: (key: string, text?: string) => void,
  ) {}

  /** The records of a kind, as docs/offline.md names them. */
  records(kind: 'write' | 'draft') {
    return [...this.#items].flatMap(([key, text]) =>
      key.includes(`]${kind}:`) ? [{ key, text }] : [],
    )
  }

  accessFor(page: Page) {
    const later = <T>(act: () => T) => page.sleep(this.chance.below(6)).then(act)
    return {
      keys: () => later(() => [...this.#items.keys()]),
      getItem: (key: string) => later(() => this.#items.get(key)),
      setItem: (key: string, text: string) =>
        later(() => this.#items.set(key, text) && this.onChange(key, text)),
      removeItem: (key: string) => later(() => this.#items.delete(key) && this.onChange(key)),
    }
  }
}
