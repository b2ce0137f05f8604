import {
  trackMetrics,
  type MetricsTracker,
  type Query,
  type QueryClient,
} from '@freshet/query-core'
import { InspectionPort } from '@freshet/query-core/internal'
import { History } from './history'

/** A state that the panel has put a query in. */
export interface ForcedState {
  readonly kind: 'loading' | 'error'
  restore(): void
}

/** What is known of one client. It outlives the panel being closed. */
export class Session {
  readonly client: QueryClient
  readonly port: InspectionPort
  readonly metrics: MetricsTracker
  readonly history = new History()
  readonly forced = new Map<Query, ForcedState>()
  mounts = 0

  readonly #stopTracing: () => void

  constructor(client: QueryClient) {
    this.client = client
    this.port = new InspectionPort(client)
    this.metrics = trackMetrics(client)
    this.#stopTracing = this.port.trace((trace) => this.history.add(trace))
  }

  end(): void {
    this.#stopTracing()
    this.metrics.stop()
    for (const state of this.forced.values()) state.restore()
  }
}

const sessions = /* @__PURE__ */ new WeakMap<QueryClient, Session>()

export function joinSession(client: QueryClient): { session: Session; leave: () => void } {
  const session = sessions.get(client) ?? new Session(client)
  sessions.set(client, session)
  session.mounts++
  // Later, so that a wrapper which mounts again with other options keeps its history.
  const leave = (): void =>
    queueMicrotask(() => {
      if (--session.mounts) return
      sessions.delete(client)
      session.end()
    })
  return { session, leave }
}
