import type { QueryClient } from '@freshet/query-core'
import type { PersistencePort } from '@freshet/query-core/internal'
import type { StoredQueries } from '../storedQueries'
import type { Locks } from '../tabs/locks'
import type { Alerts } from './alerts'
import type { OutboxMessage } from './messages'
import type { Ranks } from './ranks'
import type { RealIds } from './realIds'
import type { IsTransient } from './retries'
import type { Submitters } from './submitters'
import type { WriteShelf } from './writeShelf'

/** What an outbox and its writes work with. */
export interface OutboxParts {
  client: QueryClient
  port: PersistencePort
  queries: Pick<StoredQueries, 'onAccepted' | 'changedBy' | 'storeAndRemove'>
  locks: Locks
  shelf: WriteShelf
  ranks: Ranks
  realIds: RealIds
  submitters: Submitters
  alerts: Alerts
  restored: Promise<void>
  isTransient: IsTransient | undefined
  /** Whether `syncTabs` passes this tab's data on. */
  sharesData(): boolean
  /** Format 1 is for a write that an older tab may hold too. */
  post(message: OutboxMessage, format?: 1): void
}
