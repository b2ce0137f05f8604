import type { RetryOptions } from '../runtime/retryLoop'
import type { AnyMutation } from './mutation'
import type { Outcome } from './write'

/** What stands between durable mutations and the network. */
export interface Outbox {
  retryOptionsFor(mutation: AnyMutation): RetryOptions<any>
  /** Resolves once the mutation is stored, and those from before are known. It never rejects. */
  admit(mutation: AnyMutation): Promise<void>
  /** Makes one attempt, when no other tab is making one. */
  attempt<T>(mutation: AnyMutation, send: () => Promise<T>): Promise<T>
  /** Resolves once the mutation is out of storage. It never rejects. */
  end(mutation: AnyMutation, outcome: Outcome): Promise<void>
  /** The app has set mutation defaults, which a stored mutation may be waiting for. */
  onDefaults(): void
}
