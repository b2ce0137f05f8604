import type { Chance } from '../../chance'
import type { Page } from './page'

export const STORAGE_FAULTS = ['reads', 'writes', 'removals', 'changes', 'one record'] as const

export const DISK_ERROR = 'The disk is failing'

/** What stands in for a record that could not be removed. */
const DELETED = '2|'

type Fault = (typeof STORAGE_FAULTS)[number]
type Access = 'reads' | 'writes' | 'removals'

interface Watcher {
  onChange(key: string, text?: string): void
  /** A listing has no key. */
  onFailure(key?: string, text?: string): void
}

/** A key-value store that all tabs share. Each call takes a while, and there are no transactions. */
export class SharedStorage {
  hasFailed = false

  readonly #items = new Map<string, string>()
  #spell: { fault: Fault; until: number; key?: string } | undefined

  constructor(
    readonly chance: Chance,
    readonly watcher: Watcher,
  ) {}

  /** The keys of the records of a kind, as docs/offline.md names them. */
  keysOf(kind: 'write' | 'failed' | 'attempt' | 'draft'): string[] {
    return [...this.#items].flatMap(([key, text]) =>
      key.includes(`]${kind}:`) && text !== DELETED ? [key] : [],
    )
  }

  fail(fault: Fault, until: number): void {
    this.#spell = { fault, until }
  }

  mend(): void {
    this.#spell = undefined
  }

  accessFor(page: Page) {
    const [items, { watcher }] = [this.#items, this]
    const later = async <T>(access: Access, act: () => T, key?: string, text?: string) => {
      await page.sleep(this.chance.below(6))
      if (!this.#fails(access, key, page.clock.now)) return act()
      this.hasFailed = true
      watcher.onFailure(key, text)
      throw new Error(DISK_ERROR)
    }
    return {
      keys: () => later('reads', () => [...items.keys()]),
      getItem: (key: string) => later('reads', () => items.get(key), key),
      setItem: (key: string, text: string) =>
        later(
          'writes',
          () => items.set(key, text) && watcher.onChange(key, text === DELETED ? undefined : text),
          key,
          text,
        ),
      removeItem: (key: string) =>
        later('removals', () => items.delete(key) && watcher.onChange(key), key),
    }
  }

  #fails(access: Access, key: string | undefined, now: number): boolean {
    const spell = this.#spell
    if (!spell || now >= spell.until) return false
    if (spell.fault === 'changes') return access !== 'reads'
    if (spell.fault !== 'one record') return access === spell.fault
    // The first of the outbox's records to be touched.
    if (key && /](write|failed|attempt|id):/.test(key)) spell.key ??= key
    return !!key && key === spell.key
  }
}

/** `localStorage`, in which removals that storage refused are noted. Its items are its own fields. */
export class WebStorage {
  [name: string]: any

  getItem(name: string): string | null {
    return this[name] ?? null
  }

  setItem(name: string, text: string): void {
    this[name] = text
  }

  removeItem(name: string): void {
    delete this[name]
  }
}
