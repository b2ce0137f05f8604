import { noop } from '@freshet/query-core'
import { decode, formatOf, sizeOf, type Encoded, type Format } from '../codec'
import type { PersistErrorCode, Report } from '../problems'
import { isNotedAsRemoved, notedRemovals } from './removalNotes'
import { RetrySchedule } from './retrySchedule'
import { isAbsence, Outage, TOMBSTONE, type Changes, type Listing, type Store } from './store'
import { StoreAccess } from './storeAccess'
import { Unwritten } from './unwritten'

type RecordKind = 'query' | 'write' | 'failed' | 'attempt' | 'id' | 'draft'

export interface Loaded<T> {
  key: string
  record: T
  size: number
  format: Format
}

/** One owner's records in a store that may fail and come back. A fault costs one record, or one attempt. */
export class Records {
  /** Frees about that many characters by dropping cached queries, and says whether it dropped any. */
  makeRoom: (size: number) => Promise<boolean> = async () => false

  readonly #namespace: string
  readonly #report: Report
  readonly #access: StoreAccess
  readonly #underWay = new Set<Promise<unknown>>()
  readonly #unreadable = new Set<string>()
  readonly #reported = new Set<string>()
  readonly #listeners = new Set<() => void>()
  /** What loads have missed: whole kinds, by prefix, and single records. */
  readonly #missed = { prefixes: new Set<string>(), keys: new Set<string>() }
  readonly #retries = new RetrySchedule(
    () => this.#isRetryDue(),
    () => this.#retry(),
  )
  readonly #unwritten = new Unwritten({
    write: (changes, isPrecious) =>
      this.#access.use('write', (store) => store.write(changes, isPrecious)),
    makeRoom: (size) => this.makeRoom(size),
    onKept: () => this.#retries.later(),
  })

  constructor(openStore: () => Store, namespace: string, report: Report) {
    this.#namespace = namespace
    this.#report = report
    this.#access = new StoreAccess(openStore, report, {
      onWorking: (access) => this.#retries.onWorking(access),
      onStall: () => this.#retries.later(),
    })
  }

  keyOf(kind: RecordKind, id: string): string {
    return `${this.#namespace}${kind}:${id}`
  }

  /** Whether a record was left alone as damaged or newer, and so must not be written over. */
  isUnreadable(key: string): boolean {
    return this.#unreadable.has(key)
  }

  /** Whether a change to the record is still on its way, or has failed and is kept. */
  isUnwritten(key: string): boolean {
    return !!this.#unwritten.get(key)
  }

  /** Whether the last `load` of a kind may have left records out. */
  isIncomplete(kind: RecordKind): boolean {
    const prefix = this.keyOf(kind, '')
    const { prefixes, keys } = this.#missed
    return [...prefixes, ...keys, ...this.#unreadable].some((key) => key.startsWith(prefix))
  }

  /** Tells when kept changes have been written, or a `load` that missed something is worth doing again. */
  onRecovered(listener: () => void): () => void {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  /** The records of a kind that can be read and pass `isValid`. The others are reported, once. */
  async load<T>(kind: RecordKind, isValid: (record: any) => boolean): Promise<Array<Loaded<T>>> {
    const prefix = this.keyOf(kind, '')
    // Before as well, since a change may land, and leave the overlay, just after the store was read.
    const before = this.#overlay(prefix)
    // Queries are many, and each stands alone. The other kinds must be read as of one moment.
    const stored = await this.#list(prefix, kind === 'query')
    if (!stored) return []
    const overlay = [...before, ...this.#overlay(prefix)]
    const loaded: Array<Loaded<T>> = []
    for (const [key, value] of overlay.length ? new Map([...stored, ...overlay]) : stored) {
      const record = value === undefined ? undefined : this.parse<T>(key, value, isValid)
      if (record)
        loaded.push({ key, record, size: sizeOf(value as Encoded), format: formatOf(value) })
    }
    return loaded
  }

  /** Whether the store is known to have no record of these kinds. It reads none. */
  async lacks(...kinds: RecordKind[]): Promise<boolean> {
    const prefixes = kinds.map((kind) => this.keyOf(kind, ''))
    try {
      const keys = await Promise.all(
        prefixes.map((each) => this.#read((store) => store.keys(each))),
      )
      return !keys.flat().length
    } catch (error) {
      return isAbsence(error)
    }
  }

  /** `null` if there is no such record, and `undefined` if the store cannot say. */
  async get(key: string): Promise<unknown> {
    const overlay = (): { value?: unknown } | undefined =>
      this.#unwritten.get(key) ?? (isNotedAsRemoved(key) ? {} : undefined)
    try {
      const stored = overlay() ?? { value: await this.#read((store) => store.get(key)) }
      const { value } = overlay() ?? stored
      return value === TOMBSTONE ? null : (value ?? null)
    } catch (error) {
      this.#reportUnread(key, error)
      return undefined
    }
  }

  parse<T>(key: string, value: unknown, isValid: (record: any) => boolean): T | undefined {
    if (value === TOMBSTONE) return undefined
    try {
      const record = decode(value)
      if (!record || !isValid(record)) throw new Error('it lacks fields')
      return record
    } catch (error) {
      this.#unreadable.add(key)
      this.#reportUnread(key, error)
      return undefined
    }
  }

  /** For what can be fetched again. Rejects if the store refuses it. In an outage it is kept, and resolves to false. */
  write(changes: Changes): Promise<boolean> {
    return this.#track(this.#unwritten.writeExpendable(changes))
  }

  /**
   * For writes and drafts, to which cached queries give way. Changes that fail reject, and are kept and
   * tried again for as long as `isCurrent`. A removal waits for the records that the same call writes, as
   * they may hold what it held; an id record holds nothing of the kind. Resolves to false if there is no
   * storage at all, or if the changes were overtaken before they could be written.
   */
  writePrecious(changes: Changes, isCurrent = (): boolean => true): Promise<boolean> {
    const ids = this.keyOf('id', '')
    const successors = changes.flatMap(([key, value]) =>
      value && !key.startsWith(ids) ? [key] : [],
    )
    return this.#track(this.#unwritten.write(changes, successors, isCurrent))
  }

  /** Deletes every record of the owner, or those of one kind, unreadable ones too. Rejects if some may be left. */
  clear(kind?: RecordKind): Promise<void> {
    return this.#track(this.#clear(kind ? this.keyOf(kind, '') : this.#namespace))
  }

  /** Tries the kept changes now, and resolves once nothing is being written. */
  async flush(): Promise<void> {
    await this.settled()
    if (this.#unwritten.hasKept) await this.#retries.now()
  }

  async settled(): Promise<void> {
    while (this.#underWay.size) await Promise.allSettled([...this.#underWay])
  }

  close(): void {
    this.#retries.stop()
    this.#listeners.clear()
    this.#access.close()
  }

  async #clear(prefix: string): Promise<void> {
    for (const [key, value] of this.#unwritten.under(prefix)) if (value) this.#unwritten.drop(key)
    for (const keys of [this.#unreadable, this.#missed.keys])
      for (const key of keys) if (key.startsWith(prefix)) keys.delete(key)
    try {
      const stored = await this.#access.insist('read', (store) => store.keys(prefix))
      const keys = [...stored, ...this.#overlay(prefix).map(([key]) => key)]
      // A record that has been written meanwhile is newer than this.
      const old = keys.filter((key) => !this.#unwritten.get(key)?.value)
      await this.writePrecious(old.map((key) => [key, undefined]))
    } catch (error) {
      if (!isAbsence(error)) throw error
    }
  }

  /** What is to be read in place of what the store has. */
  #overlay(prefix: string): Changes {
    const noted: Changes = notedRemovals(prefix).map((key) => [key, undefined])
    return [...noted, ...this.#unwritten.under(prefix)]
  }

  /** Nothing, if there is no storage at all. */
  async #list(prefix: string, mayPage: boolean): Promise<Listing['entries'] | undefined> {
    let listing: Listing
    try {
      listing = await this.#read((store) => {
        this.#missed.prefixes.delete(prefix)
        return store.list(prefix, mayPage)
      })
    } catch (error) {
      if (isAbsence(error)) return undefined
      if (!(error instanceof Outage))
        this.#reportOnce('unavailable', 'Storage cannot be read, and will be tried again', error)
      this.#missed.prefixes.add(prefix)
      this.#retries.later()
      return []
    }
    const { entries, unread, damage } = listing
    if (damage)
      this.#reportOnce(
        'unreadable',
        'The list of records is damaged, so some may be missing',
        damage,
      )
    if (this.#missed.keys.size) for (const [key] of entries) this.#missed.keys.delete(key)
    for (const [key, error] of unread) {
      this.#reportUnread(key, error)
      this.#missed.keys.add(key)
      this.#retries.later()
    }
    for (const key of notedRemovals(prefix)) this.#unwritten.adoptRemoval(key)
    const buried = entries.filter((entry) => entry[1] === TOMBSTONE).map(([key]) => key)
    if (buried.length)
      this.#track(this.#access.use('write', (store) => store.sweep(buried))).catch(noop)
    return entries
  }

  #read<T>(read: (store: Store) => Promise<T>): Promise<T> {
    this.#unwritten.startBatch()
    return this.#access.use('read', read)
  }

  #isRetryDue(): boolean {
    const { prefixes, keys } = this.#missed
    return this.#unwritten.hasKept || this.#access.isStalled || prefixes.size + keys.size > 0
  }

  async #retry(): Promise<void> {
    if (this.#access.isStalled)
      await this.#access.insist('read', (store) => store.get(this.#namespace)).catch(noop)
    if (this.#access.isStalled) return
    const outcomes = await Promise.all([
      this.#track(this.#unwritten.retry()),
      this.#probe(this.#missed.prefixes, (store, prefix) => store.keys(prefix)),
      this.#probe(this.#missed.keys, (store, key) => store.get(key)),
    ])
    if (outcomes.includes(true)) for (const listener of [...this.#listeners]) listener()
  }

  /** Says whether any of what was missed can now be read. */
  async #probe(
    missed: Set<string>,
    read: (store: Store, name: string) => Promise<unknown>,
  ): Promise<boolean> {
    const outcomes = await Promise.all(
      [...missed].map((name) =>
        this.#read((store) => read(store, name)).then(
          () => missed.delete(name),
          (error) => void (isAbsence(error) && missed.delete(name)),
        ),
      ),
    )
    return outcomes.includes(true)
  }

  #track<T>(work: Promise<T>): Promise<T> {
    const forget = (): void => void this.#underWay.delete(work)
    this.#underWay.add(work)
    work.then(forget, forget)
    return work
  }

  #reportUnread(key: string, error: unknown): void {
    if (error instanceof Outage) return
    this.#reportOnce('unreadable', `The record ${key} cannot be read, and is left as it is`, error)
  }

  #reportOnce(code: PersistErrorCode, message: string, cause: unknown): void {
    if (this.#reported.has(message)) return
    this.#reported.add(message)
    this.#report(code, message, cause)
  }
}
