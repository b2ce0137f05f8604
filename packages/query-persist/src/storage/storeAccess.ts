import type { Report } from '../problems'
import type { Access } from './retrySchedule'
import { Outage, type Store } from './store'

interface Listeners {
  onWorking(access: Access): void
  onStall(): void
}

/** The way to a store: it tells a fault from there being no storage, and reports each kind of outage once. */
export class StoreAccess {
  readonly #openStore: () => Store
  readonly #report: Report
  readonly #listeners: Listeners
  readonly #reported = new Set<Outage['kind']>()
  #store: Store | undefined
  #hasWorked = false
  /** While the store gives no answers, calls fail at once, so that the app does not wait for each. */
  #stall: Outage | undefined

  constructor(openStore: () => Store, report: Report, listeners: Listeners) {
    this.#openStore = openStore
    this.#report = report
    this.#listeners = listeners
  }

  get isStalled(): boolean {
    return !!this.#stall
  }

  use<T>(access: Access, work: (store: Store) => Promise<T>): Promise<T> {
    return this.#stall ? Promise.reject(this.#stall) : this.insist(access, work)
  }

  /** Asks even a store that has stalled. */
  async insist<T>(access: Access, work: (store: Store) => Promise<T>): Promise<T> {
    let result: T
    try {
      result = await work((this.#store ??= this.#openStore()))
    } catch (thrown) {
      const error = this.#asAbsence(thrown) ?? thrown
      if (error instanceof Outage) this.#onOutage(error)
      throw error
    }
    this.#hasWorked = true
    this.#stall = undefined
    this.#listeners.onWorking(access)
    return result
  }

  close(): void {
    this.#store?.close?.()
  }

  #asAbsence(error: unknown): Outage | undefined {
    const cause: any = error instanceof Outage ? error.cause : error
    const isRefused = !this.#hasWorked && cause?.name === 'SecurityError'
    return isRefused || !this.#store ? new Outage('absent', cause) : undefined
  }

  #onOutage(outage: Outage): void {
    this.#stall = outage.kind === 'blocked' || outage.kind === 'silent' ? outage : undefined
    if (this.#stall) this.#listeners.onStall()
    if (this.#reported.has(outage.kind)) return
    this.#reported.add(outage.kind)
    this.#report('unavailable', outage.message, outage.cause)
  }
}
