import type { Journal } from '../journal'
import type { WriteRequest } from '../network'
import type { Page } from '../platform/page'
import type { Reply, Route } from '../server'
import type { Status } from '../statuses'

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
  /** `rollbackOnError: false`. */
  keepsLayer: boolean
}

/** A write, and what has in truth become of it, whatever any page believes. */
export interface Write extends Intent {
  n: number
  page: Page
  undoableUntil: number
  wasStored?: boolean
  /** The keys of its `write` and `failed` records. */
  records: Set<string>
  /** Storage failed at one of its records, or at listing them. */
  metStorageFault?: boolean
  /** Who cancelled or discarded it, and whether that was within its undo window. */
  cancellation?: { page: Page; isUndo: boolean }
  /** The idempotency key that it was first sent with, and the one after its edit. */
  keys: { first?: string; edited?: string }
  isEdited?: boolean
  retries: number
  /** When the user last retried or discarded it. */
  handledAt?: number
  isApplied?: boolean
  /** The status of the server's last refusal. */
  refusal?: number
  /** Some page has shown it as failed. */
  hasFailed?: boolean
  /** It has failed without a refusal to say that the server does not have it. */
  isInDoubt?: boolean
  /** A page has closed since it was submitted. */
  outlivedAPage?: boolean
  callbacks: number
  /** When its last record left storage. */
  leftStorageAt?: number
  /** It ended as a page was opening, which may have stored older data before its refetch came. */
  wasMissed?: boolean
}

export const nameOf = ({ n, route }: Write) => `write ${n} (${route})`

/** What may make a durable write fail. Anything else says nothing about it. */
const REFUSALS = [403, 404, 422]

/** Every write of a schedule. It checks what reaches the server, and why writes fail. */
export class Ledger {
  readonly writes: Write[] = []
  /** By the id in the keys of its records. */
  readonly #byId = new Map<string, Write>()

  constructor(readonly journal: Journal) {}

  add(page: Page, intent: Intent): Write {
    const undoableUntil = page.clock.now + intent.undoTimeout
    const tallies = { records: new Set<string>(), keys: {}, retries: 0, callbacks: 0 }
    const write = { ...intent, ...tallies, n: this.writes.length, page, undoableUntil }
    this.writes.push(write)
    return write
  }

  of(route: Route, tag: string | undefined): Write[] {
    return this.writes.filter((write) => write.route === route && write.tag === tag)
  }

  creationOf(tag: string | undefined): Write | undefined {
    return this.writes.find((write) => write.route.startsWith('add') && write.tag === tag)
  }

  /** The write, and the creations whose ids it needs. */
  lineOf(write: Write): Write[] {
    const parents = [write.tag, write.project].map((tag) => this.creationOf(tag))
    return [write, ...parents.flatMap((each) => (each && each !== write ? this.lineOf(each) : []))]
  }

  onRecord(key: string, text: string | undefined): void {
    const [write, kind] = [this.#ownerOf(key, text), /](write|failed):/.exec(key)?.[1]]
    if (!write || !kind) return
    write.wasStored = true
    write.records[text ? 'add' : 'delete'](key)
    write.leftStorageAt = write.records.size ? undefined : this.journal.clock.now
    this.journal.detail(`${nameOf(write)} ${text ? 'has a' : 'loses its'} ${kind} record`)
  }

  onStorageFailure(key: string | undefined, text: string | undefined): void {
    this.journal.detail(`storage fails at ${key ?? 'a listing'}`)
    const hit = key ? [this.#ownerOf(key, text)] : this.writes.filter(({ records }) => records.size)
    for (const write of hit) if (write) write.metStorageFault = true
  }

  /** Hiding a page ends the undo windows of the writes that it holds, and a jump of the clock may. */
  endUndoWindows(numbers: Iterable<number>): void {
    for (const n of numbers) this.writes[n]!.undoableUntil = 0
  }

  /** An undo, like a write, is lost with a page that had no time to store it. */
  onCrash(page: Page): void {
    for (const { cancellation, records } of this.writes)
      if (cancellation?.page === page && records.size) cancellation.isUndo = false
  }

  onClosed(): void {
    for (const write of this.writes) write.outlivedAPage = true
  }

  onSent(page: Page, { n, body, idempotencyKey }: WriteRequest): void {
    const write = this.writes[n!]!
    const fault = (what: string) => this.journal.fault(`${nameOf(write)} is sent ${what}`)
    this.journal.detail(`${page.name} sends ${nameOf(write)}`)
    if (JSON.stringify(body).includes('freshet-temporary')) fault('with a temporary id')
    if (write.durable && !write.wasStored && !write.metStorageFault) fault('before it is stored')
    if (page.clock.now < write.undoableUntil) fault('in its undo window')
    if (write.cancellation?.isUndo) fault('though it was undone')
    const { keys } = write
    if ((keys[body.isEdited ? 'edited' : 'first'] ??= idempotencyKey) !== idempotencyKey)
      fault('under two idempotency keys')
    if (keys.first === keys.edited) fault('under its old key after an edit')
  }

  onDecided({ n }: WriteRequest, { status }: Reply): void {
    const write = this.writes[n!]!
    this.journal.detail(`the server gives ${nameOf(write)} a ${status}`)
    if (write.isApplied) this.journal.fault(`${nameOf(write)} is applied twice`)
    if (status < 400) write.isApplied = true
    else write.refusal = status

    // One that was given up may still be on its way, and one that failed has let the others by.
    if (write.cancellation || write.hasFailed || write.metStorageFault) return
    const overtaker = this.writes
      .slice(write.n + 1)
      .find((later) => (later.isApplied || later.refusal) && mustPrecede(write, later))
    if (overtaker) this.journal.fault(`${nameOf(overtaker)} overtook ${nameOf(write)}`)
  }

  onStatus(page: Page, n: number, status: Status, error: any): void {
    const write = this.writes[n]!
    this.journal.detail(`${page.name} has write ${n} as ${status}${error ? `: ${error}` : ''}`)
    if (status !== 'kept' && status !== 'dropped') return
    write.hasFailed = true
    write.isInDoubt ||= error?.status !== write.refusal || !write.refusal
    // One that was made while its parent was failed cannot wait for a retry that is queued behind it.
    const missedRetry =
      /was retried after it/.test(error?.message) &&
      this.lineOf(write).some((each) => each !== write && each.retries)
    if (status === 'kept' && !missedRetry && !this.#mayFailWith(write, error?.status))
      this.journal.fault(`${nameOf(write)} has failed in ${page.name} for no good reason: ${error}`)
  }

  /** Once for its submission, and once for each retry of it or of a creation that it needs. */
  onCallbacks(page: Page, n: number): void {
    const write = this.writes[n]!
    this.journal.detail(`${page.name} runs the callbacks of write ${n}`)
    const rounds = this.lineOf(write).reduce((sum, { retries }) => sum + retries, 1)
    if (++write.callbacks > rounds && !write.outlivedAPage)
      this.journal.fault(`the callbacks of ${nameOf(write)} ran again`)
  }

  /** At rest, every write has been applied, is kept as failed, or was discarded on purpose. */
  checkNoneIsLost(kept: number[]): void {
    for (const write of this.writes) {
      const line = this.lineOf(write)
      const isDiscarded = line.some(({ cancellation }) => cancellation)
      const diedWithItsPage = !write.page.isOpen && !write.wasStored
      const mayGiveUp = !write.durable && !write.keepsLayer
      const isMoot = write.route === 'deleteTask' && write.refusal === 404
      const isAccountedFor = write.isApplied || kept.includes(write.n) || isDiscarded || isMoot
      if (!isAccountedFor && !diedWithItsPage && !mayGiveUp)
        this.journal.fault(`${nameOf(write)} is lost`)
    }
  }

  /** Whether it, or a creation that it needs, has been refused, cancelled or given up. */
  hasCauseToFail(write: Write): boolean {
    return this.lineOf(write).some((each) => each.refusal || each.cancellation || each.hasFailed)
  }

  #mayFailWith(write: Write, status: number): boolean {
    return this.lineOf(write).some((each) => {
      if (!each.durable || status === 500) return true
      if (REFUSALS.includes(status) && each.refusal) return true
      // There is no id for a discarded creation, and a new page cannot wait for one that it cannot read.
      if (each !== write) return each.cancellation || (each.metStorageFault && each.outlivedAPage)
      // Without its `attempt` record, a repeat looks like a first attempt.
      return each.metStorageFault && (status === 409 || status === 404)
    })
  }

  #ownerOf(key: string, text = ''): Write | undefined {
    const id = /](?:write:|failed:|attempt:|id:freshet-temporary-)(.*)/.exec(key)?.[1]
    const n = /"write (\d+)"/.exec(text)?.[1]
    if (id && n) this.#byId.set(id, this.writes[Number(n)]!)
    return this.#byId.get(id!)
  }
}

/**
 * Writes of two tabs have no order that the user could know, but those of one tab keep theirs over a
 * reload. One that is not durable stays in its page, so it cannot hold back a durable one.
 */
function mustPrecede(a: Write, b: Write): boolean {
  if (a.scope !== b.scope) return false
  if (b.durable) return a.durable && a.page.tab === b.page.tab
  return a.page === b.page && !!a.scope
}
