import { noop, type MutationOptions } from '@freshet/query-core'
import type { Course } from '@freshet/query-core/internal'
import { errorOf, type OutboxMessage } from './messages'
import { QueuedWrite, type OutboxParts } from './queuedWrite'
import { isWriteRecord, stateOf, type WriteRecord } from './writeRecord'

/** How many endings are remembered, so that a record which was read just before one is not taken up. */
const ENDINGS_KEPT = 1000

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
  readonly #writes = new Map<string, QueuedWrite>()
  readonly #ended = new Set<string>()
  /** Goes up when what is being read from storage must no longer be used. */
  #epoch = 0

  constructor(parts: OutboxParts) {
    this.#parts = parts
  }

  /** Takes up the stored writes that this tab does not know of, once their queries are there. */
  async load(queriesRestored?: Promise<unknown>): Promise<void> {
    const { port, realIds, records } = this.#parts
    const epoch = this.#epoch
    const writes = await records.load<WriteRecord>('write', isWriteRecord)
    const oldIds = await realIds.load()
    await queriesRestored
    if (epoch !== this.#epoch) return
    writes.sort((a, b) => a.record.rank - b.record.rank)
    port.batch(() => writes.forEach(({ record }) => this.#adopt(record)))
    if (!writes.length) await realIds.dropUnlessNeeded(oldIds)
  }

  /** Cancels this client's copies, and leaves their records alone. */
  abandon(): void {
    const { client, port } = this.#parts
    this.#epoch++
    for (const write of [...this.#writes.values()]) write.release()
    this.#ended.clear()
    const durable = client
      .getMutationCache()
      .findAll({ status: 'pending', predicate: ({ options }) => !!options.durable })
    port.batch(() => durable.forEach((mutation) => port.courseOf(mutation).abandon()))
  }

  onWrite(course: Course): void {
    if (!course.mutation.options.durable) return
    if (this.#writes.get(course.idempotencyKey)?.course !== course) this.#join(course)
  }

  onMessage(message: OutboxMessage): void {
    if ('added' in message) {
      // It may be a failed write, submitted again.
      this.#ended.delete(message.added.idempotencyKey)
      return this.#adopt(message.added)
    }
    const { ended, ending, created } = message
    const write = this.#writes.get(ended)
    if (created) this.#parts.realIds.remember(created)
    if (!write) return this.#noteEnded(ended)
    write.release()
    if (ending.kind === 'cancelled') void write.course.cancel()
    else write.course.endWith(ending.kind === 'result' ? ending : { error: errorOf(ending) })
  }

  onDefaults(): void {
    this.#parts.port.batch(() => {
      for (const { course, record } of this.#writes.values()) {
        if (!record || !course.awaitsDefaults) continue
        course.mutation.setOptions(this.#optionsFor(record))
        this.#start(course, record)
      }
    })
  }

  #join(course: Course, record?: WriteRecord): void {
    const id = record?.idempotencyKey ?? course.idempotencyKey
    const onLeave = (): void => {
      if (this.#writes.get(id) === write) this.#writes.delete(id)
      this.#noteEnded(id)
    }
    const write = new QueuedWrite(course, this.#parts, onLeave, record)
    this.#ended.delete(id)
    this.#writes.set(id, write)
    course.join(write)
  }

  #noteEnded(id: string): void {
    if (this.#ended.add(id).size > ENDINGS_KEPT)
      this.#ended.delete(this.#ended.values().next().value!)
  }

  #adopt(record: WriteRecord): void {
    const { client, port } = this.#parts
    if (this.#writes.has(record.idempotencyKey) || this.#ended.has(record.idempotencyKey)) return
    const mutation = client
      .getMutationCache()
      .build(client, this.#optionsFor(record), stateOf(record))
    const course = port.courseOf(mutation)
    this.#join(course, record)
    this.#start(course, record)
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

  #start(course: Course, { idempotencyKey, rank }: WriteRecord): void {
    course.restore(idempotencyKey, rank)
    course.mutation.continue().catch(noop)
  }
}
