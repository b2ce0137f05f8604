import { noop } from '@freshet/query-core'
import { abandon, setRank, type Course } from '@freshet/query-core/internal'
import { errorOf } from './errorRecord'
import type { EndMessage, OutboxMessage } from './messages'
import type { OutboxParts } from './parts'
import { QueuedWrite } from './queuedWrite'
import { WriteFunctions } from './writeFunctions'
import { idOf, stateOf, type WriteRecord } from './writeRecord'

/** How many endings are remembered, so that a record which was read just before one is not taken up. */
const ENDINGS_KEPT = 1000

/** What storage held at one time. */
interface Reading {
  epoch: number
  records: WriteRecord[]
  /** The idempotency keys under which the server may have a write. */
  attempted: Set<string> | undefined
  oldIds: string[]
}

/**
 * Stores durable mutations, and has one tab send each. Every tab holds a copy of each as a mutation,
 * shows its layer, and waits for its queue's lock:
 *
 *     tab 1   store ── lock ── send ✕ closed
 *     tab 2        └ copy ── waits ── lock ── send, same key ── tell, delete ── unlock
 *     tab 3        └ copy ── waits ─────────────────────────────┴ takes the outcome
 */
export class Outbox {
  readonly #parts: OutboxParts
  /** The pending and the failed, by their id. */
  readonly #writes = new Map<string, QueuedWrite>()
  /** The rank with which each had ended. A retry has a higher one. */
  readonly #ended = new Map<string, number>()
  readonly #functions: WriteFunctions
  /** Goes up when what is being read from storage must no longer be used. */
  #epoch = 0
  #loadsForAdded = 0
  /** The ids of the pending writes that have been read, until they are taken up. */
  readonly #upcoming = new Set<string>()

  constructor(parts: OutboxParts) {
    this.#parts = parts
    this.#functions = new WriteFunctions(parts, this.#writes)
  }

  async read(): Promise<Reading> {
    const { ranks, realIds, shelf } = this.#parts
    const epoch = this.#epoch
    const records = await shelf.load()
    // At once, as the page may not last until the rest has been read.
    ranks.goBehind(
      records.findLast((record) => !this.#writes.has(idOf(record)))?.rank ?? 0,
      (course) => !!course.knownKey && !!this.#writes.get(course.writeId)?.record,
    )
    for (const record of records) if (!record.failure) this.#upcoming.add(idOf(record))
    const attempted = records.length ? await shelf.loadAttempts() : undefined
    return { epoch, records, attempted, oldIds: await realIds.load() }
  }

  /** Stores the client's writes from before, and takes up the stored ones once their queries are there. */
  async start(reading: Promise<Reading>, queriesRestored: Promise<unknown>): Promise<void> {
    const { client, port, ranks } = this.#parts
    for (const mutation of client
      .getMutationCache()
      .findAll({ predicate: ({ state }) => state.status !== 'idle' })) {
      const course = port.courseOf(mutation)
      if (!mutation.options.durable || !(course.awaitsOutcome || course.isKept)) continue
      const write = this.#join(course)
      if (course.isKept) void write.keeper.storeFailure(mutation.state.error)
      else if (course.isPrepared) void write.store()
    }
    const [stored] = await Promise.all([reading.finally(() => ranks.makeFinal()), queriesRestored])
    await this.#takeUp(stored)
  }

  /** Whether a write is pending here, or will be once the queries have been restored. */
  isPending(id: string): boolean {
    const write = this.#writes.get(id)
    return write ? !write.course.outcome : this.#upcoming.has(id) && !this.#ended.has(id)
  }

  /** Takes up the stored writes that this tab does not know of. */
  async load(): Promise<void> {
    await this.#takeUp(await this.read())
  }

  /** Takes this client's writes out of it, and leaves their records alone. */
  abandon(): void {
    const { client, port, ranks } = this.#parts
    this.#epoch++
    // Now, so that a wipe or the next start comes after their records.
    ranks.makeFinal()
    this.#functions.stopWaiting()
    for (const write of [...this.#writes.values()]) write.release()
    const durable = client
      .getMutationCache()
      .findAll({ predicate: ({ options, state }) => !!options.durable && state.status !== 'idle' })
    port.batch(() => durable.forEach((mutation) => abandon(port.courseOf(mutation))))
  }

  onWrite(course: Course): void {
    const { durable, optimistic } = course.mutation.options
    if (durable && this.#writes.get(course.writeId)?.course !== course) this.#join(course)
    // Another tab may fetch its effect and edit that. The edit must lie above it, whatever the clock does.
    if (!durable && optimistic) this.#parts.post({ ranked: course.rank })
  }

  /** A request that hangs may have gone out over a network that is no more. */
  onReconnect(): void {
    for (const write of this.#writes.values()) write.giveUpIfHanging()
  }

  /** The user is back, and may have signed in meanwhile. */
  onWake(): void {
    for (const write of this.#writes.values()) {
      if (write.progress.isBlocked && !write.course.awaitsDefaults) write.unblock()
    }
  }

  onStorageRecovered(): void {
    for (const write of this.#writes.values()) write.keeper.onStorageRecovered()
    void this.load()
  }

  onDefaults(): void {
    this.#parts.port.batch(() => this.#functions.onDefaults())
    this.onWake()
  }

  onMessage(message: OutboxMessage): void {
    if ('added' in message) {
      this.#onAdded(message.added)
    } else if ('found' in message) {
      this.#onFound(message.found)
    } else if ('ranked' in message) {
      this.#parts.port.noteRank(message.ranked)
    } else if ('sending' in message) {
      this.#writes.get(message.sending)?.course.noteSent()
    } else if ('attempted' in message) {
      this.#writes.get(message.attempted)?.takeAttempt(message.history, errorOf(message.error))
    } else if ('retryNow' in message) {
      const write = this.#writes.get(message.retryNow)
      write?.giveUpIfHanging()
      write?.course.sending?.retryNow()
    } else if ('ended' in message) {
      this.#onEnded(message)
    } else {
      this.#parts.submitters.onMessage(message)
    }
  }

  async #takeUp({ epoch, records, attempted, oldIds }: Reading): Promise<void> {
    const { port, post, realIds, shelf, submitters } = this.#parts
    for (const record of records) this.#upcoming.delete(idOf(record))
    if (epoch !== this.#epoch) return
    const found = records.map(idOf).filter((id) => this.#isUnknown(id))
    if (found.length) post({ found })
    port.batch(() => {
      for (const record of records) {
        submitters.lookFor(record.tabId)
        this.#adopt(record)
        // It may not have its turn for a while, and a fetch meanwhile could count it twice.
        const course = this.#writes.get(idOf(record))?.course
        if (course?.awaitsOutcome && attempted?.has(course.idempotencyKey)) course.noteSent()
      }
    })
    if (!this.#writes.size && !shelf.isIncomplete) await realIds.dropUnlessNeeded(oldIds)
  }

  #onAdded(record: WriteRecord): void {
    const { port, submitters } = this.#parts
    submitters.heardFrom(record.tabId)
    // The creation that it needs may be in storage, from a tab that did not live to tell of it.
    const needsStorage = port.creations.in(record.variables).some(({ isKnown }) => !isKnown)
    // A later write goes the same way, or it would overtake that one.
    if (!needsStorage && !this.#loadsForAdded) return this.#adopt(record)
    this.#loadsForAdded++
    void this.load().finally(() => this.#loadsForAdded--)
  }

  /** Their tab may have died before it told of them, and what its next page submits must not overtake them. */
  #onFound(ids: string[]): void {
    const lacksAny = (): boolean => ids.some((id) => this.#isUnknown(id))
    if (!lacksAny()) return
    this.#loadsForAdded++
    void this.#parts.restored
      .then(() => (lacksAny() ? this.load() : undefined))
      .finally(() => this.#loadsForAdded--)
  }

  #isUnknown(id: string): boolean {
    return !this.#writes.has(id) && !this.#ended.has(id)
  }

  #onEnded(message: EndMessage): void {
    const { ended: id, ending, created, rank = Infinity } = message
    const write = this.#writes.get(id)
    const { post, realIds, shelf, submitters } = this.#parts
    // Even if it has ended here already, as one that needs a cancelled creation does in every tab.
    if (message.submitter === submitters.tabId) post({ callsBack: id })
    if (created) realIds.remember(created, rank === Infinity)
    // A failure from before a retry says nothing of the retry.
    const isRetried = ending.kind !== 'result' && write && write.course.rank > rank
    if (ending.kind !== 'error' && !isRetried && this.#ended.get(id) !== rank) {
      this.#noteEnded(id, rank)
      if (!write && message.changed?.length) void this.#refetchMissed(message.changed)
      // Its sender may not live to do this. A copy that succeeds does it itself, behind its data.
      if (ending.kind !== 'result' || !write?.course.awaitsOutcome)
        shelf.remove(id, realIds.changesFor(created)).catch(noop)
    }
    if (isRetried) return
    if (write && !write.course.isKept) {
      write.takeEnding(message)
    } else if (ending.kind !== 'error') {
      if (write) this.#drop(write)
    } else if (!write || write.course.rank < rank) {
      // It failed before it, or its retry, had been stored, and so is news to this tab.
      void this.load()
    }
  }

  /** A tab that opens as a write ends may read its queries too early, and its record too late. */
  async #refetchMissed(hashes: string[]): Promise<void> {
    const { client, port, restored } = this.#parts
    const epoch = this.#epoch
    await restored
    if (epoch !== this.#epoch) return
    for (const hash of hashes) {
      const query = client.getQueryCache().get(hash)
      if (query) port.invalidate(query, true)
    }
  }

  #join(course: Course, record?: WriteRecord): QueuedWrite {
    const id = course.writeId
    this.#writes.get(id)?.release()
    const write = new QueuedWrite(course, this.#parts, {
      record,
      onLeave: (hasEnded) => {
        this.#writes.delete(id)
        if (hasEnded) this.#noteEnded(id, course.rank)
      },
    })
    this.#writes.set(id, write)
    course.join(write)
    this.#functions.add(write)
    return write
  }

  /** Takes a failed write out of this client, as another tab has retried or discarded it. */
  #drop(write: QueuedWrite): void {
    write.release()
    void write.course.cancel()
  }

  #noteEnded(id: string, rank: number): void {
    if (this.#ended.set(id, rank).size > ENDINGS_KEPT)
      this.#ended.delete(this.#ended.keys().next().value!)
  }

  #adopt(record: WriteRecord): void {
    const { client, port } = this.#parts
    const { failure, rank } = record
    const known = this.#writes.get(idOf(record))
    if (rank <= (this.#ended.get(idOf(record)) ?? 0)) return
    if (known && !known.course.isKept) {
      if (failure && rank >= known.course.rank) known.takeFailure(record)
      return
    }
    if (known && client.getMutationCache().has(known.course.mutation) && rank <= known.course.rank)
      return
    port.batch(() => {
      if (known) this.#drop(known)
      const mutation = client
        .getMutationCache()
        .build(client, this.#functions.optionsFor(record), stateOf(record))
      const course = port.courseOf(mutation)
      course.knownKey = record.idempotencyKey
      course.firstKey = record.firstKey
      course.notes = record.notes
      setRank(course, rank)
      this.#join(course, record)
    })
  }
}
