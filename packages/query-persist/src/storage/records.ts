import { decode } from '../codec'
import type { Report } from '../problems'
import { isQuotaError, type Changes, type Store } from './store'

type RecordKind = 'query' | 'write' | 'id' | 'draft'

/** One owner's records in a store. Once the store has failed to open, there are none and none are taken. */
export class Records {
  /** Frees about that many characters by dropping cached queries, and says whether it dropped any. */
  makeRoom: (size: number) => Promise<boolean> = async () => false

  readonly #openStore: () => Store
  readonly #namespace: string
  readonly #report: Report
  readonly #underWay = new Set<Promise<unknown>>()
  readonly #unreadable = new Set<string>()
  #store: Store | undefined
  #hasWorked = false
  #isUnavailable = false

  constructor(openStore: () => Store, namespace: string, report: Report) {
    this.#openStore = openStore
    this.#namespace = namespace
    this.#report = report
  }

  keyOf(kind: RecordKind, id: string): string {
    return `${this.#namespace}${kind}:${id}`
  }

  /** Whether a record was left alone as damaged or newer, and so must not be written over. */
  isUnreadable(key: string): boolean {
    return this.#unreadable.has(key)
  }

  /** The records of a kind that can be read and pass `isValid`. The others are reported, once. */
  async load<T>(
    kind: RecordKind,
    isValid: (record: any) => boolean,
  ): Promise<Array<{ key: string; record: T; size: number }>> {
    const entries = await this.#read((store) => store.entries(this.keyOf(kind, '')))
    return (entries ?? []).flatMap(([key, text]) => {
      const record = this.parse<T>(key, text, isValid)
      return record ? [{ key, record, size: (text as string).length }] : []
    })
  }

  /** `null` if there is no such record, and `undefined` if the store cannot say. */
  get(key: string): Promise<unknown> {
    return this.#read(async (store) => (await store.get(key)) ?? null)
  }

  parse<T>(key: string, text: unknown, isValid: (record: any) => boolean): T | undefined {
    try {
      const record = decode(text)
      if (!record || !isValid(record)) throw new Error('it lacks fields')
      return record
    } catch (error) {
      if (this.#unreadable.has(key)) return undefined
      this.#unreadable.add(key)
      this.#report('unreadable', `The record ${key} cannot be read, and is left as it is`, error)
      return undefined
    }
  }

  /** Resolves to false if there is no store, and rejects if it refuses the changes. */
  async write(changes: Changes, isPrecious = false): Promise<boolean> {
    if (this.#isUnavailable) return false
    const written = (this.#store ??= this.#openStore()).write(changes, isPrecious)
    this.#underWay.add(written)
    try {
      await written
      return true
    } catch (error) {
      // The first read may have found out meanwhile that the store does not work at all.
      if (this.#isUnavailable) return false
      throw error
    } finally {
      this.#underWay.delete(written)
    }
  }

  /** For writes and drafts, to which cached queries give way. */
  async writePrecious(changes: Changes, isCurrent = (): boolean => true): Promise<boolean> {
    try {
      return await this.write(changes, true)
    } catch (error) {
      const size = changes.reduce((sum, [key, text = '']) => sum + key.length + text.length, 0)
      if (!isQuotaError(error) || !(await this.makeRoom(size))) throw error
      return isCurrent() && this.writePrecious(changes, isCurrent)
    }
  }

  /** Deletes every record of the owner, or those of one kind, unreadable ones too. */
  async clear(kind?: RecordKind): Promise<void> {
    this.#unreadable.clear()
    const entries = await this.#read((store) =>
      store.entries(kind ? this.keyOf(kind, '') : this.#namespace),
    )
    if (entries?.length)
      await this.write(
        entries.map(([key]) => [key, undefined]),
        true,
      )
  }

  async settled(): Promise<void> {
    while (this.#underWay.size) await Promise.allSettled([...this.#underWay])
  }

  close(): void {
    this.#store?.close?.()
  }

  async #read<T>(read: (store: Store) => Promise<T>): Promise<T | undefined> {
    if (this.#isUnavailable) return undefined
    try {
      const result = await read((this.#store ??= this.#openStore()))
      this.#hasWorked = true
      return result
    } catch (error) {
      this.#isUnavailable = !this.#hasWorked
      this.#report(
        'unavailable',
        'Storage cannot be used, so nothing will outlive this page',
        error,
      )
      return undefined
    }
  }
}
