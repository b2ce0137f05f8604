import type { Journal } from '../journal'
import type { WriteRequest } from '../network'
import type { Page } from '../platform/page'
import type { Reply, Route } from '../server'

/** What the user asked for. Rows are named by their tags. */
export interface Intent {
  route: Route
  /** The row that it creates or changes. */
  tag?: string
  /** The project that it points to. */
  project?: string
  durable: boolean
  scope: string | undefined
  undoTimeout: number
}

/** A write, and what has in truth become of it, whatever any page believes. */
export interface Write extends Intent {
  n: number
  page: Page
  undoableUntil: number
  wasStored?: boolean
  isInStorage?: boolean
  /** Who cancelled it, and whether that was within its undo window. */
  cancellation?: { page: Page; isUndo: boolean }
  verdict?: 'applied' | 'refused'
}

export const nameOf = ({ n, route }: Write) => `write ${n} (${route})`

/** Every write of a schedule. It checks what reaches the server. */
export class Ledger {
  readonly writes: Write[] = []
  readonly #byRecordKey = new Map<string, Write>()

  constructor(readonly journal: Journal) {}

  add(page: Page, intent: Intent): Write {
    const undoableUntil = page.clock.now + intent.undoTimeout
    const write = { ...intent, n: this.writes.length, page, undoableUntil }
    this.writes.push(write)
    return write
  }

  of(route: Route, tag: string | undefined): Write[] {
    return this.writes.filter((write) => write.route === route && write.tag === tag)
  }

  creationOf(tag: string | undefined): Write | undefined {
    return this.writes.find((write) => write.route.startsWith('add') && write.tag === tag)
  }

  onRecord(key: string, text: string | undefined): void {
    const write =
      this.#byRecordKey.get(key) ?? this.writes[Number(/"write (\d+)"/.exec(text!)![1])]!
    this.#byRecordKey.set(key, write)
    write.wasStored = true
    write.isInStorage = text !== undefined
    this.journal.detail(`${nameOf(write)} ${text ? 'is stored' : 'leaves storage'}`)
  }

  /** Hiding a page ends the undo windows of the writes that it holds. */
  onHidden(held: Iterable<number>): void {
    for (const n of held) this.writes[n]!.undoableUntil = 0
  }

  /** An undo, like a write, is lost with a page that had no time to store it. */
  onCrash(page: Page): void {
    for (const write of this.writes)
      if (write.cancellation?.page === page && write.isInStorage) write.cancellation.isUndo = false
  }

  onSent(page: Page, { n, body }: WriteRequest): void {
    const write = this.writes[n!]!
    const fault = (what: string) => this.journal.fault(`${nameOf(write)} is sent ${what}`)
    this.journal.detail(`${page.name} sends ${nameOf(write)}`)
    if (JSON.stringify(body).includes('freshet-temporary')) fault('with a temporary id')
    if (write.durable && !write.wasStored) fault('before it is stored')
    if (page.clock.now < write.undoableUntil) fault('in its undo window')
    if (write.cancellation?.isUndo) fault('though it was undone')
  }

  onDecided({ n }: WriteRequest, { status }: Reply): void {
    const write = this.writes[n!]!
    this.journal.detail(`the server gives ${nameOf(write)} a ${status}`)
    if (write.verdict) this.journal.fault(`${nameOf(write)} came under two idempotency keys`)
    write.verdict = status < 400 ? 'applied' : 'refused'

    // A request that was given up may still be on its way.
    if (write.cancellation) return
    const overtaker = this.writes
      .slice(write.n + 1)
      .find((later) => later.verdict && mustPrecede(write, later))
    if (overtaker) this.journal.fault(`${nameOf(overtaker)} overtook ${nameOf(write)}`)
  }

  /** At rest, the server has decided on every write that had no reason to stay away. */
  checkNoneIsLost(): void {
    for (const write of this.writes) {
      const diedWithItsPage = !write.page.isOpen && !write.wasStored
      const mayGiveUp = !write.durable
      if (!(write.verdict || diedWithItsPage || mayGiveUp || this.hasCauseToFail(write)))
        this.journal.fault(`${nameOf(write)} never reached the server`)
    }
  }

  /** Whether it was refused or cancelled, or names a row whose creation was. */
  hasCauseToFail(write: Write): boolean {
    if (write.verdict === 'refused' || write.cancellation) return true
    return [write.tag, write.project]
      .map((tag) => this.creationOf(tag))
      .some((creation) => creation && creation !== write && this.hasCauseToFail(creation))
  }
}

/**
 * Writes of two tabs have no order that the user could know. One that is not durable stays in its
 * tab, so it cannot hold back a durable one, which any tab may send.
 */
const mustPrecede = (a: Write, b: Write) =>
  a.page === b.page && a.scope === b.scope && (b.durable ? a.durable : !!a.scope)
