// What the core knows of the storage that `@freshet/query-persist` adds to the outbox.
import type { QueryClient } from '../../client/queryClient'
import type { Course } from '../../mutation/course'
import type { Participant } from '../../mutation/participant'
import { Subscribable } from '../../runtime/subscribable'

/** How a write is getting on, counting the attempts of every tab. */
export interface WriteProgress {
  readonly attempts: number
  readonly error: unknown
  /** It waits for the app. */
  readonly isBlocked: boolean
  readonly isInStorage: boolean
}

/** The participant that stores a write. */
export interface WriteKeeper extends Participant {
  readonly isStored: true
  readonly progress: WriteProgress
}

const keeperOf = ({ participants }: Course): WriteKeeper | undefined =>
  participants.find((each): each is WriteKeeper => !!each.isStored)

export function progressOf(course: Course): WriteProgress {
  const { failureCount, failureReason } = course.mutation.state
  return (
    keeperOf(course)?.progress ?? {
      attempts: course.isSent ? failureCount : 0,
      error: failureReason,
      isBlocked: false,
      isInStorage: false,
    }
  )
}

/** Tells of the changes to a keeper's progress, which are no change to a mutation's state. */
export class ProgressChanges extends Subscribable<void> {
  count = 0

  note(): void {
    this.count++
    this.emit()
  }
}

const byClient = /* @__PURE__ */ new WeakMap<QueryClient, ProgressChanges>()

export function progressChangesOf(client: QueryClient): ProgressChanges {
  if (!byClient.has(client)) byClient.set(client, new ProgressChanges())
  return byClient.get(client)!
}
