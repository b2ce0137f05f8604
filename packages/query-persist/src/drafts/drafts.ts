import type { PersistencePort } from '@freshet/query-core/internal'
import type { Report } from '../problems'
import type { Records } from '../storage/records'
import type { Locks } from '../tabs/locks'
import { StoredDrafts } from './storedDrafts'

export interface DraftsParts {
  port: PersistencePort
  records: Record<'permanent' | 'session', Records>
  namespace: string
  locks: Locks
  report: Report
  /** Resolves once stored queries and writes are in the client too. */
  restored: Promise<void>
}

/** Connects a client's drafts to storage, from now until `stop`. */
export class Drafts {
  readonly #port: PersistencePort
  readonly #stores: StoredDrafts[]
  readonly #stopListening: () => void

  constructor({ port, records, locks, report }: DraftsParts) {
    const stores = {
      permanent: new StoredDrafts(records.permanent, locks, report),
      session: new StoredDrafts(records.session, locks, report),
    }
    this.#port = port
    this.#stores = Object.values(stores)
    port.setDraftKeeper({
      take: (queryHash) => this.#stores.flatMap((each) => each.take(queryHash)),
      // Not `defaultCacheMode`: an app that stores no queries still wants its users' text kept.
      keep: (queryHash, draft, mode = 'permanent') =>
        mode === 'volatile' || stores[mode].keep(queryHash, draft),
    })
    this.#stopListening = port.onPageHidden(() => {
      for (const each of this.#stores) each.writeNow()
    })
  }

  async load(): Promise<void> {
    await Promise.all(this.#stores.map((each) => each.load()))
    this.#port.recoverDrafts()
  }

  async flush(): Promise<void> {
    await Promise.all(this.#stores.map((each) => each.flush()))
  }

  forgetAll(): void {
    for (const each of this.#stores) each.forgetAll()
  }

  stop(): void {
    this.#stopListening()
    this.#port.setDraftKeeper(undefined)
    for (const each of this.#stores) each.stop()
  }
}
