import { isCancelledError, noop, type MutationOptions, type QueryClient } from '@freshet/query-core'
import type { AnyMutation, PersistencePort } from '@freshet/query-core/internal'
import { encode } from '../codec'
import type { Report } from '../problems'
import type { Records } from '../storage/records'
import type { Changes } from '../storage/store'
import type { Release } from '../tabs/lockManager'
import type { Locks } from '../tabs/locks'
import { retryingForEver } from './failures'
import {
  endingOf,
  errorOf,
  isIdRecord,
  isWriteRecord,
  recordOf,
  type Ending,
  type IdRecord,
  type Outcome,
  type WriteRecord,
} from './writeRecord'

/** How long to wait for word from the tab that took a record out of storage. */
const WORD_DELAY = 1000

/** A real id is kept this long for edits that another tab may be about to store. */
const ID_GRACE = 60_000

/** How many endings are remembered, so that a record which was read just before one is not taken up. */
const ENDINGS_KEPT = 1000

export type OutboxMessage =
  { added: WriteRecord } | { ended: string; ending: Ending; created?: IdRecord }

interface OutboxParts {
  client: QueryClient
  port: PersistencePort
  records: Records
  locks: Locks
  report: Report
  restored: Promise<void>
  isTransient(error: unknown): boolean
  post(message: OutboxMessage): void
  /** A write has left storage, so the data that it was folded into must go in. */
  onEnd(): void
}

interface Entry {
  readonly mutation: AnyMutation
  /** Only for a write that was submitted in another tab, or before a reload. */
  readonly record?: WriteRecord
  readonly ended: AbortController
  isStored: Promise<boolean>
  release?: Release
}

/**
 * Stores durable mutations, and has one tab send each. Every tab holds a copy of each as a pending
 * mutation, shows its layer, and waits for its queue's lock:
 *
 *     tab 1   store ── lock ── send ✕ closed
 *     tab 2        └ copy ── waits ── lock ── send, same key ── tell, delete ── unlock
 *     tab 3        └ copy ── waits ─────────────────────────────┴ takes the outcome
 */
export class Outbox {
  readonly #parts: OutboxParts
  /** By idempotency key. */
  readonly #entries = new Map<string, Entry>()
  readonly #ended = new Set<string>()
  /** Goes up when what is being read from storage must no longer be used. */
  #epoch = 0

  constructor(parts: OutboxParts) {
    this.#parts = parts
  }

  /** Takes up the stored writes that this tab does not know of. */
  async load(): Promise<void> {
    const { records } = this.#parts
    const epoch = this.#epoch
    const writes = await records.load<WriteRecord>('write', isWriteRecord)
    const ids = await this.#loadIds()
    if (epoch !== this.#epoch) return
    for (const { record } of writes.sort((a, b) => a.record.rank - b.record.rank))
      this.#adopt(record)

    const unneeded = ids.filter(
      ({ record }) => !writes.length && Date.now() - record.createdAt > ID_GRACE,
    )
    if (unneeded.length)
      await records.write(unneeded.map(({ key }) => [key, undefined])).catch(noop)
  }

  /** Cancels this client's copies, and leaves their records alone. */
  abandon(): void {
    const entries = [...this.#entries.values()]
    this.#epoch++
    this.#entries.clear()
    const { client, port } = this.#parts
    port.abandon(
      client.getMutationCache().findAll({ predicate: ({ options }) => !!options.durable }),
    )
    for (const { ended, release } of entries) {
      ended.abort()
      release?.()
    }
  }

  onMessage(message: OutboxMessage): void {
    if ('added' in message) {
      // It may be a failed write, submitted again.
      this.#ended.delete(message.added.idempotencyKey)
      return this.#adopt(message.added)
    }
    const { ended, ending, created } = message
    const { port } = this.#parts
    const entry = this.#forget(ended)
    if (created) port.rememberRealId(created.temporaryId, created.realId)
    if (!entry) return
    entry.release?.()
    if (ending.kind === 'cancelled') void entry.mutation.cancel()
    else
      port.endWith(entry.mutation, ending.kind === 'result' ? ending : { error: errorOf(ending) })
  }

  onDefaults(): void {
    for (const { mutation, record } of this.#entries.values()) {
      if (!record || mutation.options.mutationFn) continue
      mutation.setOptions(this.#optionsFor(record))
      this.#start(mutation, record)
    }
  }

  retryOptionsFor(mutation: AnyMutation): MutationOptions {
    // The wait holds for every tab. After it, this one may be hidden or offline, and another can try.
    const unlockAfter = (delay: number): void => {
      const release = this.#entries.get(this.#idOf(mutation))?.release
      if (release) setTimeout(release, delay)
    }
    return retryingForEver(mutation.options, this.#parts.isTransient, unlockAfter)
  }

  async admit(mutation: AnyMutation): Promise<void> {
    const id = this.#idOf(mutation)
    let entry = this.#entries.get(id)
    if (!entry) {
      this.#ended.delete(id)
      entry = { mutation, ended: new AbortController(), isStored: Promise.resolve(false) }
      this.#entries.set(id, entry)
      entry.isStored = this.#store(entry)
    }
    await entry?.isStored
    await this.#parts.restored
  }

  async attempt<T>(mutation: AnyMutation, send: () => Promise<T>): Promise<T> {
    const entry = this.#entries.get(this.#idOf(mutation))
    if (!entry) return send()
    const { signal } = entry.ended
    entry.release?.()
    entry.release = await this.#parts.locks.acquire(
      `queue:${mutation.options.scope?.id ?? ''}`,
      signal,
    )
    if (!signal.aborted && (await entry.isStored)) await this.#checkStillStored(entry)
    // Once it has ended, nobody looks at this attempt's outcome.
    if (signal.aborted) throw signal.reason
    return send()
  }

  async end(mutation: AnyMutation, outcome: Outcome): Promise<void> {
    const { port, post, records, report, onEnd } = this.#parts
    const id = this.#idOf(mutation)
    const entry = this.#entries.get(id)?.mutation === mutation ? this.#forget(id) : undefined
    if (!entry) return onEnd()
    if ('error' in outcome && !isCancelledError(outcome.error)) {
      report(
        'refused',
        `The write ${JSON.stringify(mutation.options.mutationKey)} has failed permanently`,
        outcome.error,
      )
    }
    try {
      if (!(await entry.isStored)) return
      const [temporaryId, realId] = port.createdBy(mutation) ?? []
      const created = temporaryId ? { temporaryId, realId, createdAt: Date.now() } : undefined
      const changes: Changes = created ? [[records.keyOf('id', id), encode(created)]] : []
      post({ ended: id, ending: endingOf(outcome), created })
      const deleted = records.writePrecious([...changes, [records.keyOf('write', id), undefined]])
      onEnd()
      await deleted
    } catch (error) {
      report(
        'not-stored',
        'A finished write could not be taken out of storage, and will be sent again',
        error,
      )
    } finally {
      entry.release?.()
    }
  }

  #idOf(mutation: AnyMutation): string {
    return this.#parts.port.identityOf(mutation).idempotencyKey
  }

  #forget(id: string): Entry | undefined {
    const entry = this.#entries.get(id)
    this.#entries.delete(id)
    entry?.ended.abort()
    if (this.#ended.add(id).size > ENDINGS_KEPT)
      this.#ended.delete(this.#ended.values().next().value!)
    return entry
  }

  async #store({ mutation, ended }: Entry): Promise<boolean> {
    const { port, post, records, report } = this.#parts
    try {
      const record = recordOf(mutation, port.identityOf(mutation))
      const key = records.keyOf('write', record.idempotencyKey)
      const isStored = await records.writePrecious(
        [[key, encode(record)]],
        () => !ended.signal.aborted,
      )
      if (isStored && !ended.signal.aborted) post({ added: record })
      return isStored
    } catch (error) {
      report(
        'not-stored',
        'A durable write cannot be stored. It is still sent, unless this tab closes first',
        error,
      )
      return false
    }
  }

  #adopt(record: WriteRecord): void {
    const { client } = this.#parts
    const { idempotencyKey, variables, context, submittedAt } = record
    if (this.#entries.has(idempotencyKey) || this.#ended.has(idempotencyKey)) return
    const mutation = client.getMutationCache().build(client, this.#optionsFor(record), {
      variables,
      context,
      submittedAt,
      status: 'pending',
      isPaused: true,
      data: undefined,
      error: null,
      failureCount: 0,
      failureReason: null,
    })
    this.#entries.set(idempotencyKey, {
      mutation,
      record,
      ended: new AbortController(),
      isStored: Promise.resolve(true),
    })
    this.#start(mutation, record)
  }

  #optionsFor({
    mutationKey,
    scope,
    meta,
    undoTimeout,
  }: WriteRecord): MutationOptions<any, any, any> {
    const options = { mutationKey, scope, undoTimeout, durable: true, ...(meta && { meta }) }
    return this.#parts.client.defaultMutationOptions(options)
  }

  #start(mutation: AnyMutation, { idempotencyKey, rank }: WriteRecord): void {
    this.#parts.port.restore(mutation, idempotencyKey, rank)
    mutation.continue().catch(noop)
  }

  async #loadIds(): Promise<Array<{ key: string; record: IdRecord }>> {
    const ids = await this.#parts.records.load<IdRecord>('id', isIdRecord)
    for (const { record } of ids) this.#parts.port.rememberRealId(record.temporaryId, record.realId)
    return ids
  }

  /** The lock may come before the word that another tab has finished the write. */
  async #checkStillStored({ mutation, record, ended: { signal } }: Entry): Promise<void> {
    const { client, records } = this.#parts
    const id = this.#idOf(mutation)
    if ((await records.get(records.keyOf('write', id))) !== null) return
    await new Promise((resolve) => {
      const timer = setTimeout(resolve, signal.aborted ? 0 : WORD_DELAY)
      signal.addEventListener('abort', () => resolve(clearTimeout(timer)))
    })
    // The submitter has been listening all along, so the storage was wiped and the write is still due.
    if (signal.aborted || !record) return
    await this.#loadIds()
    this.onMessage({ ended: id, ending: { kind: 'result', result: undefined } })
    // How it ended is unknown, so only the server can say what to show.
    void client.invalidateQueries()
  }
}
