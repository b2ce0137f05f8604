import type { AnyMutation } from '../mutation/mutation'
import type { AnyObserverOptions } from '../observers/observerOptions'
import type { AnyQuery, AnyQueryObserver } from './query'
import type { QueryAction } from './state'

/** Why a fetch is asked for, as far as the code that asks knows. */
export type Trigger =
  | 'mount'
  | 'suspense'
  | 'options'
  | 'focus'
  | 'reconnect'
  | 'interval'
  | 'invalidation'
  | 'follow-up'

/** Hears what a cache's events leave out. A cache only has one while it is being inspected. */
export interface Probe {
  /** Called before the observers hear, so that what they do in turn is heard of afterwards. */
  commit(query: AnyQuery, action: QueryAction<any, any>): void
  /** Called even if the query is invalid already. */
  invalidate(query: AnyQuery): void
  addObserver(observer: AnyQueryObserver): void
  /** A render is waiting for the query. */
  load(query: AnyQuery): void
  /** A caller of the client wants data. Unless it takes stale data, it waits for fresh. */
  query(query: AnyQuery, options: AnyObserverOptions, takesStale?: boolean): void
  /** The next `query` is a prefetch. */
  prefetchQuery(): void
  /** Runs `callback`, whose invalidations are the mutation's doing. */
  act<T>(mutation: AnyMutation, callback: () => T): T
}
