import type { QueryClient } from '../../client/queryClient'
import { currentHashOf } from './draftIdentity'

/** Takes a draft's failed saves out of the outbox, once it has been saved afresh or discarded. */
export function discardFailedSaves(client: QueryClient, draftName: string): void {
  const name = currentHashOf(client, draftName)
  for (const { course, options } of client.getMutationCache().getAll()) {
    if (
      course?.isKept &&
      options._savesDraft &&
      currentHashOf(client, options._savesDraft) === name
    )
      void course.cancel()
  }
}
